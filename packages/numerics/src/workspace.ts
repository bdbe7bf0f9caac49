/**
 * WebAssembly memory from which a solve takes its arrays, with the kernels that work on them. The
 * memory is of the shared kind, which other threads can join, and which grows without moving.
 */
import { addressSpace, orShortage } from './address-space.ts';

/** Can be sent to another thread. */
export interface Memory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
  Memory: new (pages: { initial: number; maximum: number; shared: true }) => Memory;
};

export type Workspace<Functions> = Functions & {
  readonly memory: Memory;
  /** A new array of zeros. */
  readonly take: (count: number) => Float64Array;
  readonly takeIntegers: (count: number) => Int32Array;
  readonly copyOf: (values: ArrayLike<number>) => Float64Array;
  /** An array that another thread took, from its `byteOffset`. */
  readonly view: (address: number, count: number) => Float64Array;
  /** Gives the memory back for the next solve. No array taken from it may be used afterwards. */
  readonly close: () => void;
};

/** A typed array's own `fill` is slow on shared memory, so every module has this. */
interface Filling {
  readonly fill: (address: number, value: number, count: number) => void;
}

const PAGE = 65_536;
const [GROWTH, MOST_PAGES] = [256, 65_536];
/** Arrays take whole cache lines, so that threads do not contend for one. In doubles. */
export const LINE = 8;
/** Kernels stray a little beyond an array. This many zeros lie at each end. */
const MARGIN = 2;
/** The first line counts the doubles taken, and those that an earlier solve may have left dirty. */
const [USED, DIRTY] = [0, 1];
const IDLE_MILLISECONDS = 5000;

function newMemory(): Memory {
  const steps = Math.max(Math.floor(addressSpace().share() / (GROWTH * PAGE)), 1);
  const maximum = Math.min(GROWTH * steps, MOST_PAGES);
  return orShortage(() => new WebAssembly.Memory({ initial: GROWTH, maximum, shared: true }));
}

/** Workspaces for a module given in base 64. */
export function workspacesFor<Functions extends Filling>(code: string) {
  let compiled: object | undefined;
  // New memory costs page faults and garbage collections, so it is kept until solves stop coming.
  const idle: Workspace<Functions>[] = [];
  let expiry: ReturnType<typeof setTimeout> | undefined;

  // Memory that is let go keeps its addresses until every thread has collected it, so under a limit it is kept.
  function forget(): void {
    if (addressSpace().free() === Infinity) idle.splice(0);
  }

  function joinWorkspace(memory: Memory): Workspace<Functions> {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(code), (character) => character.charCodeAt(0)),
    );
    const functions = new WebAssembly.Instance(compiled, { env: { memory } }).exports as Functions;
    let { buffer } = memory;
    const counts = new Int32Array(buffer, 0, 2);

    function view(address: number, count: number): Float64Array {
      const end = address + 8 * count;
      if (end > buffer.byteLength) {
        // In steps, since other threads may be growing it too.
        while (PAGE * memory.grow(0) < end) orShortage(() => memory.grow(GROWTH));
        buffer = memory.buffer;
      }
      return new Float64Array(buffer, address, count);
    }

    function take(count: number): Float64Array {
      const size = LINE * Math.ceil((count + 2 * MARGIN) / LINE);
      const start = Atomics.add(counts, USED, size);
      const block = view(8 * (LINE + start), size);
      if (start < counts[DIRTY])
        functions.fill(block.byteOffset, 0, Math.min(size, counts[DIRTY] - start));
      return block.subarray(MARGIN, MARGIN + count);
    }

    const space = {
      ...functions,
      memory,
      view,
      take,
      takeIntegers(count: number) {
        const doubles = take(Math.ceil(count / 2));
        return new Int32Array(doubles.buffer, doubles.byteOffset, count);
      },
      copyOf(values: ArrayLike<number>) {
        const copy = take(values.length);
        copy.set(values);
        return copy;
      },
      close() {
        counts[DIRTY] = Math.max(counts[DIRTY], Atomics.exchange(counts, USED, 0));
        idle.push(space);
        clearTimeout(expiry);
        expiry = setTimeout(forget, IDLE_MILLISECONDS);
        expiry.unref?.();
      },
    };
    return space;
  }

  const openWorkspace = (): Workspace<Functions> => idle.pop() ?? joinWorkspace(newMemory());

  return { openWorkspace, joinWorkspace };
}
