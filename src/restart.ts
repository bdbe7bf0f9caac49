/** Under a limit on the address space, the command needs settings that Node takes only as it starts. */
import { addressLimit, hasSmallMemories, SMALL_MEMORY_FLAG } from './address-limit.ts';

const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2', 'SIGCONT'] as const;
const WATCH_MILLISECONDS = 200;

/** Calls `command`, or has a second process run `script` with those settings, and ends as that does. */
export function runWithinAddressLimit(script: string, command: () => void): void {
  if (process.env.GMXB_PARENT === String(process.ppid)) endWithParent();
  if (
    addressLimit() === Infinity ||
    hasSmallMemories() ||
    !process.allowedNodeEnvironmentFlags.has(SMALL_MEMORY_FLAG)
  )
    command();
  else void restart(script);
}

async function restart(script: string): Promise<void> {
  const { spawn } = await import('node:child_process');
  const args = [...process.execArgv, SMALL_MEMORY_FLAG, script, ...process.argv.slice(2)];
  const child = spawn(process.execPath, args, {
    stdio: 'inherit',
    // Outside the terminal's process group, it gets a Ctrl-C once, from here, and not twice.
    detached: true,
    // By default, glibc reserves 64 MB for each thread.
    env: { MALLOC_ARENA_MAX: '1', ...process.env, GMXB_PARENT: String(process.pid) },
  });
  for (const signal of PASSED_ON) process.on(signal, () => child.kill(signal));
  process.on('SIGTSTP', () => {
    child.kill('SIGSTOP');
    process.kill(process.pid, 'SIGSTOP');
  });
  child.on('error', (error) => {
    console.error(
      `Could not restart Node (${error.message}). Under ulimit -v, set NODE_OPTIONS=${SMALL_MEMORY_FLAG}.`,
    );
    process.exitCode = 2;
  });
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (!signal) return;
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

/** SIGKILL cannot be passed on, so the second process looks out for it. */
function endWithParent(): void {
  const parent = process.ppid;
  setInterval(() => {
    if (process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  }, WATCH_MILLISECONDS).unref();
}
