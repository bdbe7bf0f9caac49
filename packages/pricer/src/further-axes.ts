/** The axes of a grid beside its level. Their errors add, to first order, so each is settled on the cheapest level. */
import { rootMeanSquare } from './extrapolate.ts';
import type { Convergence, Quantity, Refinable, Resolution } from './refinable.ts';
import type { Run } from './run.ts';

export const ROUNDING = 1e-9;
export const FEWEST_LEVELS = 3;
/** The share of what is left of the tolerance that each further axis may use. */
const AXIS_SHARE = 0.7;
/** An axis that has not settled after this many steps never will. Its last change stays in the error. */
const MOST_STEPS = 14;

/**
 * The error of an axis is a multiple of its last change: `atNode`, where the value itself has a
 * smaller one. One change can be small by luck, so the one before counts too.
 */
interface Caution {
  readonly ofLast: number;
  readonly atNode?: number;
  readonly ofBefore: number;
}

const CAUTION: Readonly<Record<Convergence, Caution>> = {
  // A wider domain leaves a Fourier grid less padding, which can double the error before it removes it.
  steady: { ofLast: 2.2, ofBefore: 1 / 4 },
  rapid: { ofLast: 1.5, atNode: 0.5, ofBefore: 1 / 4 },
  fading: { ofLast: 1.5, ofBefore: 1 / 4 },
  erratic: { ofLast: 1.5, ofBefore: 1 / 2 },
};
/** Luck does not hide more than this many times the changes at a node and beside it. */
const MOST_LUCK = 3;

/** One level solved at successive steps of one axis. */
interface Probe<Solve> {
  readonly axis: string;
  readonly caution: Caution;
  /** The share of a quantity that a change may hide. */
  readonly hidden: number;
  readonly earlier?: Solve;
  readonly coarse: Solve;
  readonly fine: Solve;
}

/** The change that the finer step makes to a quantity, and the error that is left. `beside` is given for the value at a node. */
export function probed<Solve>(
  { caution, hidden, earlier, coarse, fine }: Probe<Solve>,
  quantity: Quantity<Solve>,
  beside?: readonly Quantity<Solve>[],
): { change: number; error: number } {
  const [from, to] = [quantity(coarse), quantity(fine)];
  const before = earlier ? Math.abs(from - quantity(earlier)) : 0;
  const mostHidden = beside
    ? MOST_LUCK * rootMeanSquare([to - from, ...beside.map((each) => each(fine) - each(coarse))])
    : Infinity;
  const ofLast = (beside && caution.atNode) ?? caution.ofLast;
  return {
    change: to - from,
    error:
      Math.max(ofLast * Math.abs(to - from), caution.ofBefore * before) +
      Math.min(hidden * Math.abs(to), mostHidden),
  };
}

/** The further axes, each refined far enough, and the probe that showed it. */
export interface SettledAxes<Solve> {
  readonly resolution: Resolution;
  readonly probes: readonly Probe<Solve>[];
}

const moved = (from: Resolution, key: string, steps = 1): Resolution => ({
  ...from,
  [key]: (from[key] ?? 0) + steps,
});

/** The level on which a fading axis is probed. What fades is of second order, so each quartering of the tolerance takes one more. */
const fadedLevel = (share: number): number =>
  Math.min(Math.max(Math.floor(Math.log2(1e-5 / share) / 2) + 1, 1), 4);

/** `solved` has those levels on the settled axes that were solved on the way. */
export async function settleAxes<Solve extends { value: number }>(
  problem: Refinable<Solve>,
  run: Run,
): Promise<SettledAxes<Solve> & { solved: Solve[] }> {
  let resolution: Resolution = { level: 0 };
  let solved = [await problem.solve(resolution)];
  const size = Math.abs(solved[0].value);
  const probes: Probe<Solve>[] = [];
  // The caller refuses a value that is not finite, and no axis could settle on one.
  if (!Number.isFinite(size)) return { resolution, probes, solved };
  const beside = problem.beside?.(solved[0]);
  let left = run.tolerance;
  for (const axis of problem.axes) {
    run.begin(`checking the ${axis}`);
    const enough = Math.max(AXIS_SHARE * left, 4 * ROUNDING * size);
    const convergence = problem.convergence?.[axis] ?? 'steady';
    let level = convergence === 'fading' ? fadedLevel(run.tolerance / size) : 0;
    while (level > 0 && !problem.affordable({ ...moved(resolution, axis, 2), level })) level--;
    let coarse = (solved[level] ??= await problem.solve({ ...resolution, level }));
    for (let earlier: Solve | undefined; ;) {
      const finer = moved(resolution, axis);
      const fine = await problem.solve({ ...finer, level });
      const canGoOn =
        Number.isFinite(fine.value) &&
        (finer[axis] ?? 0) < MOST_STEPS &&
        problem.affordable({ ...moved(finer, axis), level }) &&
        problem.affordable(moved(finer, 'level', FEWEST_LEVELS - 1));
      const hidden = (problem.hidden?.[axis] ?? 0) / 2 ** ((resolution[axis] ?? 0) + level);
      const probe = { axis, caution: CAUTION[convergence], hidden, earlier, coarse, fine };
      const { error } = probed(probe, (solve) => solve.value, beside);
      if (error <= enough || !canGoOn) {
        probes.push(probe);
        left -= Math.min(error, enough);
        break;
      }
      [resolution, coarse, earlier] = [finer, fine, coarse];
      solved = [];
      solved[level] = fine;
    }
  }
  return { resolution, probes, solved };
}
