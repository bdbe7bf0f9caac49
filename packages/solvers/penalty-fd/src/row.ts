/** The equations for the nodes of one guarantee, in WebAssembly memory. */
import { workspacesFor } from '@gmxb/numerics';
import { KERNELS } from './kernels.generated.ts';

/** No withdrawal, withdrawal at the contractual rate, and at the rate 1/ε. */
export const CONTROLS = 3;

/** The functions of ../assembly/kernels.ts. An array is passed as its `byteOffset`. */
interface Kernels {
  readonly rightSide: (
    out: number,
    x: number,
    weight: number,
    y: number,
    source: number,
    inverse: number,
    count: number,
  ) => void;
  readonly blend: (out: number, x: number, share: number, y: number, count: number) => void;
  readonly stepExplicitly: (
    out: number,
    values: number,
    alpha: number,
    beta: number,
    decay: number,
    duration: number,
    count: number,
  ) => void;
  readonly readUnderChord: (out: number, values: number, points: number, count: number) => void;
  readonly solve: (
    below: number,
    above: number,
    right: number,
    policy: number,
    values: number,
    scratch: number,
    nodes: number,
  ) => void;
  readonly improve: (
    below: number,
    above: number,
    right: number,
    policy: number,
    values: number,
    nodes: number,
    solved: boolean,
  ) => number;
}

const { openWorkspace } = workspacesFor<Kernels>(KERNELS);

/**
 * Each control's equation at node i is divided by its diagonal, which leaves
 * v[i] = max over controls of (right + below · v[i−1] + above · v[i+1]). The solution is the same,
 * and the penalty's huge coefficients no longer magnify rounding, however small ε is.
 */
export function rowOf(accounts: number) {
  // The kernels need an odd count. A spare node at the end is tied to no other.
  const nodes = accounts | 1;
  const { take, ...kernels } = openWorkspace();
  const line = (): Float64Array => take(nodes + 1).subarray(0, accounts);
  const byControl = (): Float64Array[] => {
    const all = take(CONTROLS * nodes + 1);
    return Array.from({ length: CONTROLS }, (_, c) =>
      all.subarray(c * nodes, c * nodes + accounts),
    );
  };
  const { buffer, byteOffset } = line();
  return {
    ...kernels,
    nodes,
    below: byControl(),
    above: byControl(),
    right: byControl(),
    /** One over the diagonal, and the part of `right` that no value enters. */
    inverse: byControl(),
    source: byControl(),
    /** The operator's weights, for an explicit step. */
    alpha: byControl(),
    beta: byControl(),
    /** Where a lump sum leads, as `readUnderChord` takes it. */
    shifts: take(6 * accounts),
    policy: new Uint8Array(buffer, byteOffset, accounts),
    /** This guarantee's values and those of the one below, before the step and after. */
    old: line(),
    oldBelow: line(),
    values: line(),
    newBelow: line(),
    /** The known values that each control starts from, and one more line to work in. */
    starts: [line(), line(), line(), line()],
    scratch: take(2 * nodes),
  };
}

export type Row = ReturnType<typeof rowOf>;
