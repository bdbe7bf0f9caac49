/** The equations for the nodes of one guarantee, in WebAssembly memory. */
import { workspacesFor } from '@gmxb/numerics';
import { KERNELS, type Kernels } from './kernels.generated.ts';

/** With the functions of ../assembly, which describes them. An array is passed as its `byteOffset`. */
const { openWorkspace } = workspacesFor<Kernels>(KERNELS);

/** No withdrawal, withdrawal at the contractual rate, and at the rate 1/ε. */
export const CONTROLS = 3;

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
  const byControl = (part = 0, all = take(CONTROLS * nodes + 1)): Float64Array[] =>
    Array.from({ length: CONTROLS }, (_, c) =>
      all.subarray((CONTROLS * part + c) * nodes).subarray(0, accounts),
    );
  const equations = take(3 * CONTROLS * nodes + 1);
  const { buffer, byteOffset } = line();
  return {
    ...kernels,
    nodes,
    equations,
    below: byControl(0, equations),
    above: byControl(1, equations),
    right: byControl(2, equations),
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
