/** The limit that `ulimit -v` sets on the address space. Only Linux both enforces it and tells of it. */
import { readFileSync } from 'node:fs';

/** Without this, Node reserves 10 GB for each WebAssembly memory. It came with Node 20.15. */
export const SMALL_MEMORY_FLAG = '--disable-wasm-trap-handler';

function numberIn(file: string, pattern: RegExp): number | undefined {
  try {
    const match = pattern.exec(readFileSync(file, 'latin1'));
    return match ? Number(match[1]) : undefined;
  } catch {
    return undefined;
  }
}

/** In bytes. */
export const addressLimit = (): number =>
  numberIn('/proc/self/limits', /^Max address space +(\d+)/m) ?? Infinity;

export const addressesInUse = (): number =>
  1024 * (numberIn('/proc/self/status', /^VmSize:\s+(\d+)/m) ?? 0);

export const hasSmallMemories = (): boolean =>
  [...process.execArgv, process.env.NODE_OPTIONS].join(' ').includes(SMALL_MEMORY_FLAG);
