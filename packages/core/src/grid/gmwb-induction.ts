/**
 * Backward induction for a GMWB, per unit of premium, with any method's expectation. On one date
 * no level of the guarantee needs another, so threads can share them out.
 */
import { sharedDoubles } from '@gmxb/numerics';
import { cashFor } from '../contract/gmwb-rules.ts';
import type { GmwbSchedule } from '../contract/gmwb-schedule.ts';
import type { Run } from '../pricing/run.ts';
import { zeroCurves, type Curve } from './curve.ts';
import type { GuaranteeLevels } from './guarantee-levels.ts';
import { curveCount, type Stepper } from './stepper.ts';
import { withdrawalDateOn, type Layers } from './withdrawal-date.ts';

export interface GmwbInduction {
  readonly schedule: GmwbSchedule;
  readonly chooses: boolean;
  /** Absent if only the static holder's guarantee is followed. */
  readonly search?: GuaranteeLevels;
}

/** One date's layers in one array: each curve is its `rest` and then its slope. */
interface Packed {
  readonly levels: Float64Array;
  readonly doubles: Float64Array;
}

/** Every `of`-th level, from `first`, at the start of period n. */
export interface Share {
  readonly n: number;
  readonly first: number;
  readonly of: number;
  readonly later?: Packed;
  readonly out: Packed;
}

export type Helper = (share: Share) => Promise<void>;

/** Threads that each hold a `Helper` for the same solve. */
export interface Team {
  readonly width: number;
  solve(shares: readonly Share[], progress: () => number): Promise<unknown>;
}

function layoutOf({ axis, factors }: Stepper) {
  const [widest, size] = [Math.max(...factors.map(curveCount)), axis.nodes + 2];
  const slopeAt = (level: number, j: number): number => (level * widest + j + 1) * size - 1;
  const curvesOf = ({ doubles }: Packed, level: number): Curve[] =>
    Array.from({ length: widest }, (_, j) => {
      const at = slopeAt(level, j);
      return { slope: doubles[at], rest: doubles.subarray(at + 1 - size, at) };
    });
  const unpack = (packed: Packed): Layers => ({
    levels: packed.levels,
    curves: Array.from(packed.levels, (_, level) => curvesOf(packed, level)),
  });
  return { widest, levelSize: widest * size, slopeAt, curvesOf, unpack };
}

export function gmwbHelper(
  { schedule, chooses, search }: GmwbInduction,
  stepper: Stepper,
  run: Run,
): Helper {
  const { contract, periods } = schedule;
  const { widest, slopeAt, curvesOf, unpack } = layoutOf(stepper);
  const date = withdrawalDateOn(stepper.axis, contract);
  const before = zeroCurves(stepper.axis, widest);

  return async ({ n, first, of, later: packed, out }) => {
    const period = periods[n];
    const later = packed && unpack(packed);
    const allowance = period.flow ? { ...period, contractual: 0 } : period;
    const mostExcess = period.event && chooses ? search?.mostExcess : undefined;
    const count = curveCount(stepper.factors[n + 1]);
    for (let level = first; level < out.levels.length; level += of) {
      const guarantee = out.levels[level];
      const left = period.flow ? Math.max(guarantee - period.contractual, 0) : guarantee;
      if (later) date.before(left, allowance, later, mostExcess, count, before);
      else date.mature(cashFor(allowance, left), count, before);
      const curves = curvesOf(out, level);
      await stepper.expect(n, period, before, curves);
      curves.forEach(({ slope }, j) => (out.doubles[slopeAt(level, j)] = slope));
      await run.checkpoint(1 - n / periods.length);
    }
  };
}

/** The layers at the start of each period that the run keeps. */
export async function inductGmwb(
  induction: GmwbInduction,
  stepper: Stepper,
  run: Run,
  team?: Team,
): Promise<Layers[]> {
  const {
    schedule: { periods },
    search,
  } = induction;
  const { levelSize, unpack } = layoutOf(stepper);
  const helper = gmwbHelper(induction, stepper, run);
  const keepsAll = run.keep?.dates === 'all';
  const dates: Layers[] = [];

  let later: Packed | undefined;
  let spare: Float64Array | undefined;
  for (let n = periods.length - 1; n >= 0; n--) {
    // Without a later date to read them, the first date needs only the policy's own guarantee.
    const levels =
      search && (n > 0 || keepsAll) ? search.levels : Float64Array.of(periods[n].staticGuarantee);
    const size = levels.length * levelSize;
    const doubles =
      spare?.length === size ? spare : team ? sharedDoubles(size) : new Float64Array(size);
    const out = { levels, doubles };
    const of = Math.min(team?.width ?? 1, levels.length);
    const shares = Array.from({ length: of }, (_, first): Share => ({ n, first, of, later, out }));
    await (team && of > 1 ? team.solve(shares, () => 1 - n / periods.length) : helper(shares[0]));

    if (keepsAll || n === 0) dates[n] = unpack(out);
    else spare = later?.doubles;
    later = out;
  }
  return dates;
}
