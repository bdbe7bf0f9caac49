/** Backward induction for a contract that scales with its benefit base, per unit of that, with any method's expectation. */
import {
  boundsOf,
  DEATH_TIME_ERROR,
  type Action,
  type ActionRules,
  type MoveSize,
  type Phase,
} from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { addedDates, type SolutionRequest } from '@gmxb/pricer';
import type { LevelValues } from '../backward.ts';
import type { KeptCurves } from '../curve.ts';
import { accountRange, smallestResolved, type Induction } from '../induction.ts';
import { dateStepOn } from './date-step.ts';
import { isWide, latticesOf, levelsIn, rangesOf } from './second-base.ts';
import { valueByPhase, type DateValues } from './tables.ts';

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function actionInduction(
  rules: ActionRules,
  moveSize: MoveSize,
  keep?: SolutionRequest,
): Induction<DateValues, DateValues<KeptCurves>> {
  const periods = rules.periods(addedDates(keep));
  const [base, ranges] = [rules.secondBases.at(0), rangesOf(rules, periods, keep)];
  const start = rules.start.account / rules.start.benefitBase;
  const lists = new Set<readonly Action[]>();
  for (const { actions } of periods) for (const list of actions.values()) lists.add(list);
  // The least account at which the value jumps, which a grid has to resolve.
  const lowestJump = Math.max(Math.min(...[...lists].flatMap(boundsOf)), smallestResolved(1));
  const range = accountRange(periods, moveSize, amountsOf(rules, [...lists].flat(), lowestJump));
  // The chance of living to each period. Every date counts alike for a caller who reads them all.
  const weights = [1];
  for (const { survival } of periods)
    weights.push(keep?.dates ? 1 : survival * weights[weights.length - 1]);
  const lattices = base ? latticesOf(rules, periods, weights) : [];

  /** Each phase, and so each withdrawal rate, is solved only on the dates that can reach it. */
  const levelsOn = (refinement: number, top: number): Map<Phase, Float64Array>[] =>
    periods.map(({ actions }, n) => {
      const byPhase = new Map<Phase, Float64Array>();
      for (const phase of actions.keys())
        byPhase.set(phase, levelsIn(ranges[n]?.get(phase), refinement, top, lattices[n]));
      return byPhase;
    });
  const hasLevels = ranges.some((byPhase) => [...byPhase.values()].some(isWide));
  const doubled = periods.some(({ cover }) => cover?.deferred);
  const load = once((refinement: number) => {
    const counts = levelsOn(refinement, Math.exp(range(0).high)).map((byPhase) =>
      [...byPhase.values()].map(({ length }) => length),
    );
    const sets = rules.survivors + Number(doubled);
    const layers = counts.map(sum);
    const steps = sets * sum(layers);
    const most =
      sets *
      Math.max(...counts.map(({ length }) => length)) *
      Math.max(...counts.map((each) => Math.max(...each)));
    return {
      steps,
      layers: hasLevels ? Math.max(...layers) : 1,
      held: 1 + 2 * most + (keep?.dates ? steps : 0),
      actions: base ? 8 : 3,
    };
  });
  // Later deaths are averaged over the account, which leaves next to nothing of the rule's error.
  const firstDeaths =
    rules.deathCover === 'immediate'
      ? 1e-3 + sum(periods.slice(0, 8).map(({ covered = 0 }) => covered))
      : 0;
  return {
    periods,
    start,
    // A given step has to hold down to the kink at one withdrawal.
    evenBelow: Math.min(keep?.accountStep ? 0.08 : 0.3, lowestJump),
    bias: DEATH_TIME_ERROR * moveSize.total * firstDeaths,
    hasLevels,
    rough: hasLevels,
    range,
    load,
    plan(refinement, axis) {
      const levelsByDate = levelsOn(refinement, axis.accountAt(axis.nodes - 1));
      const layersByDate = levelsByDate.map((byPhase) => {
        const layers = [];
        for (const [phase, levels] of byPhase)
          for (const size of levels) layers.push({ phase, size });
        return layers;
      });
      return {
        counts: layersByDate.map(({ length }) => length),
        doubled,
        valuesOf<Layer>(n: number, layers: readonly Layer[]) {
          const values = new Map<Phase, LevelValues<Layer>>();
          let taken = 0;
          for (const [phase, levels] of levelsByDate[n])
            values.set(phase, { levels, curves: layers.slice(taken, (taken += levels.length)) });
          return values;
        },
        stepsWith(tools) {
          const step = dateStepOn(periods, tools, base);
          return (n, later = new Map()) =>
            (k, out) =>
              step(n, later, layersByDate[n][k].phase, layersByDate[n][k].size, out);
        },
      };
    },
    read: (dates, nodes) => valueByPhase(dates, nodes, base),
  };
}

/** The span of the policy's own amounts. */
function amountsOf({ start, secondBases }: ActionRules, actions: Action[], lowestJump: number) {
  const ratio = start.account / start.benefitBase;
  const amounts = actions.map(({ amount }) => (amount > 0 ? amount : 1));
  const deathBase = secondBases[0] === 'deathBase' ? start.deathBase / start.benefitBase : 1;
  const withdraws = actions.some(({ kind }) => kind === 'withdraw');
  const least = Math.max(
    Math.min(...amounts, lowestJump, withdraws ? 1 : ratio),
    smallestResolved(ratio),
  );
  const most = Math.max(ratio, 1, deathBase, ...amounts);
  return { least, most, emptiedBelow: withdraws ? least : undefined };
}
