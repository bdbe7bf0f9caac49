/** The GMWB holder's best withdrawal at every node of a grid. The optimum is not bang-bang, so amounts are searched. */
import { contestOf, intervalOf, samplePoints, upperEnvelope } from '@gmxb/numerics';
import { accountLeft, cashFor, CRUMB, type Allowance } from '../contract/gmwb-rules.ts';
import type { Gmwb } from '../contract/gmwb-terms.ts';
import { valueOn, type AccountAxis, type Curve } from './curve.ts';
import { HUGE, outcomeAt, raise, storeCurve, type Outcome } from './outcome.ts';

/** The continuation values on one date: for each level of the guarantee, a curve for each factor node. */
export interface Layers {
  readonly levels: Float64Array;
  readonly curves: readonly (readonly Curve[])[];
}

export interface WithdrawalDate {
  /** Writes the value just before the date, with this guarantee, to `out`. */
  before(
    guarantee: number,
    allowance: Allowance,
    later: Layers,
    mostExcess: number | undefined,
    count: number,
    out: readonly Curve[],
  ): void;
  /** The same at maturity: the account, or `floor` if that is more. */
  mature(floor: number, count: number, out: readonly Curve[]): void;
}

export function withdrawalDateOn(
  axis: AccountAxis,
  { reset, endsWhenExhausted }: Gmwb,
): WithdrawalDate {
  const { nodes } = axis;
  const points = samplePoints(nodes, []);
  // The empty and the huge account follow the grid's own points.
  const accounts = Float64Array.from({ length: nodes + 2 }, (_, n) =>
    n < nodes ? axis.accountAt(n) : n === nodes ? 0 : HUGE,
  );
  const [usual, lesser, excess, takeAll, takeAllAndAccount, values] = Array.from(
    { length: 6 },
    () => new Float64Array(nodes + 2),
  );
  const contest = contestOf([usual, lesser, excess, takeAll, takeAllAndAccount]);

  const outcomes = new Map<number, Outcome>();
  function after(exact: number): Outcome {
    // Amounts that differ only by rounding share an outcome, whichever came first.
    const amount = Math.round(exact * 2 ** 44) / 2 ** 44;
    const outcome =
      outcomes.get(amount) ??
      outcomeAt(
        axis,
        accounts,
        () => 0,
        (x) => accountLeft(x, amount),
        () => 1,
      );
    outcomes.set(amount, outcome);
    return outcome;
  }

  function finish(out: Curve): void {
    upperEnvelope(points, contest, values, axis.smooth);
    values.set(contest.maximum.subarray(nodes), nodes);
    storeCurve(values, accounts, out);
  }

  /** Taking the whole guarantee leaves max(x − guarantee, 0): two lines, so that its kink is seen. */
  function takeWhole(guarantee: number, cash: number, slope: number): void {
    takeAll.fill(cash);
    for (let p = 0; p < accounts.length; p++)
      takeAllAndAccount[p] = cash + slope * (accounts[p] - guarantee);
  }

  /** With a reset, an excess withdrawal from an account below the guarantee leaves the two equal. */
  function resetting(guarantee: number, allowance: Allowance, later: Layers, j: number): void {
    let [level, best, bestLevel] = [0, -Infinity, 0];
    for (let p = 0; p < nodes && accounts[p] < guarantee; p++) {
      for (; later.levels[level] < accounts[p] - allowance.contractual; level++) {
        const kept =
          valueOn(axis, later.curves[level][j], later.levels[level]) -
          (1 - allowance.charge) * later.levels[level];
        if (kept > best) [best, bestLevel] = [kept, later.levels[level]];
      }
      excess[p] =
        level === 0
          ? NEVER
          : cashFor(allowance, accounts[p] - bestLevel) + best + (1 - allowance.charge) * bestLevel;
    }
    excess[nodes] = NEVER;
  }

  return {
    mature(floor, count, out) {
      for (const candidate of [usual, lesser, excess]) candidate.fill(NEVER);
      takeWhole(floor, floor, 1);
      for (let j = 0; j < count; j++) finish(out[j]);
    },

    before(guarantee, allowance, later, mostExcess, count, out) {
      const { levels, curves } = later;
      const usualAmount = Math.min(allowance.contractual, guarantee);
      const nearest = (level: number): number => {
        const below = intervalOf(levels, level);
        return below + 1 < levels.length && levels[below + 1] - level < level - levels[below]
          ? below + 1
          : below;
      };
      const usualLevel = nearest(guarantee - usualAmount);
      const searching = mostExcess !== undefined;
      const lesserLevels = searching ? range(usualLevel + 1, nearest(guarantee) + 1, 1) : [];
      const excessLevels = searching
        ? range(1, usualLevel, Math.ceil(usualLevel / mostExcess))
        : [];
      const empties = guarantee - usualAmount < CRUMB;

      const [usualMoves, lesserMoves, excessMoves] = [
        empties ? [] : [usualLevel],
        lesserLevels,
        excessLevels,
      ].map((targets) =>
        targets.map((level): Move => {
          const amount = guarantee - levels[level];
          return {
            outcome: after(amount),
            cash: cashFor(allowance, amount),
            curves: curves[level],
          };
        }),
      );
      for (let j = 0; j < count; j++) {
        search(usualMoves, j, usual);
        search(lesserMoves, j, lesser);
        search(excessMoves, j, excess);
        if (reset && searching) resetting(guarantee, allowance, later, j);
        if (searching || empties)
          takeWhole(
            guarantee,
            cashFor(allowance, guarantee),
            endsWhenExhausted ? 1 : valueOn(axis, curves[0][j], 1),
          );
        else takeWhole(0, NEVER, 0);
        finish(out[j]);
      }
    },
  };
}

/** The worth of a choice that is not open. */
const NEVER = -1e3;

const range = (from: number, to: number, step: number): number[] =>
  Array.from(
    { length: Math.max(Math.ceil((to - from) / step), 0) || 0 },
    (_, k) => from + k * step,
  );

/** One amount that can be withdrawn, and the continuation values that it leads to. */
interface Move {
  readonly outcome: Outcome;
  readonly cash: number;
  readonly curves: readonly Curve[];
}

/** The best of `moves` at factor node j. */
function search(moves: readonly Move[], j: number, best: Float64Array): void {
  best.fill(NEVER);
  for (const { outcome, cash, curves } of moves) raise(outcome, curves[j], cash, best);
}
