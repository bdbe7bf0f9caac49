import { KERNELS } from './kernels.generated.ts';

/** The functions of ../assembly/kernels.ts. An array is passed as its `byteOffset`. */
export interface Kernels {
  readonly combine: (
    out: number,
    keep: number,
    a: number,
    x: number,
    b: number,
    y: number,
    c: number,
    z: number,
    count: number,
  ) => void;
  readonly multiplyLines: (matrix: number, values: number, out: number, count: number) => void;
  readonly solveLines: (lu: number, values: number, length: number, lines: number) => void;
  readonly addGram: (gram: number, rows: number, width: number, count: number) => void;
  readonly addProduct: (sum: number, a: number, b: number, count: number) => void;
}

/** WebAssembly memory of a fixed size, with the kernels that work on it. */
export type Workspace<Functions = Kernels> = Functions & {
  /** A new array of zeros. */
  readonly take: (count: number) => Float64Array;
};

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
};

const PAGE = 65_536;
/** Kernels read a few doubles beyond an array, times zero. This many are kept free at each end. */
const MARGIN = 4;

/** Makes workspaces, each with room for `doubles` in all, for a module given in base 64. */
export function workspaceFor<Functions>(code: string): (doubles: number) => Workspace<Functions> {
  let compiled: object | undefined;
  return (doubles) => {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(code), (character) => character.charCodeAt(0)),
    );
    const memory = new WebAssembly.Memory({
      initial: Math.ceil((8 * (doubles + 2 * MARGIN)) / PAGE),
    });
    let used = MARGIN;
    return {
      ...(new WebAssembly.Instance(compiled, { env: { memory } }).exports as Functions),
      take: (count) => new Float64Array(memory.buffer, 8 * ((used += count) - count), count),
    };
  };
}

export const workspace = workspaceFor<Kernels>(KERNELS);
