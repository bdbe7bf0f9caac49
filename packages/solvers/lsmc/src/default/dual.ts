/**
 * How far the fitted policy can fall short of the optimal one: the dual bound of Rogers (2007) and
 * of Brown, Smith and Sun (2010).
 *
 * A holder who sees the whole path does at least as well as the optimal holder, even when charged
 * each period for the surprise in the fitted value, since that charge has mean zero. The surprise
 * needs the fitted value's true expectation, which a fresh sample of moves estimates; its noise can
 * only raise the bound. That holder's best actions come from a backward induction along the path.
 * What the fitted policy earns under the same charge is subtracted, which leaves the gap.
 */
import {
  addCurve,
  bestActionsOn,
  valueByPhase,
  valueOn,
  zeroCurves,
  type AccountAxis,
  type Curve,
  type CurvesByDate,
} from '@gmxb/grid';
import type { Phase, Scenario } from '@gmxb/model';
import { lagrangeStencil, Stream, withTeam, type Team } from '@gmxb/numerics';
import {
  advancesOver,
  marketPath,
  survivingDiscounts,
  timelineOf,
  type ActionTimeline,
} from '@gmxb/paths';
import { pauseIfDue, startingPosition, type Task } from '@gmxb/pricer';
import { sampledStepper, type MoveSample } from './local-regression.ts';
import { latticeValue, type Lattice } from './train.ts';

interface Input {
  readonly scenario: Scenario;
  readonly datesPerYear?: number;
  readonly lattice: Lattice;
  readonly sample: MoveSample;
  readonly paths: number;
}

/** The mean gap over one block of paths, which share one sample of moves. */
export const dualGap: Task<Input, number> = {
  name: 'lsmc: dual gap',
  run: (input, signal) => withTeam((team) => meanGap(input, team, signal)),
};

async function meanGap(input: Input, team: Team, signal?: AbortSignal): Promise<number> {
  const { scenario, datesPerYear, sample, paths } = input;
  const timeline = timelineOf(scenario, datesPerYear);
  const start = startingPosition(scenario);
  const advances = advancesOver(scenario.market, timeline.periods, sample.stepping);
  const stream = new Stream(`${sample.stream}/paths`);
  const gapOn = await gapFinder(input, team, signal);
  let sum = 0;
  for (let p = 0; p < paths; p++) {
    await pauseIfDue(signal);
    const market = marketPath(start.variance, start.rate);
    const path: Path = { variances: [start.variance], growths: [] };
    timeline.periods.forEach(({ duration }, n) => {
      advances[n](market, stream);
      path.variances.push(Math.max(market.variance, 0));
      path.growths.push(
        Math.exp(market.logReturn + market.interest - timeline.accountFee * duration),
      );
    });
    sum += gapOn(path);
  }
  return sum / paths;
}

interface Path {
  readonly variances: number[];
  readonly growths: number[];
}

async function gapFinder(
  { scenario, datesPerYear, lattice, sample }: Input,
  team: Team,
  signal?: AbortSignal,
): Promise<(path: Path) => number> {
  const { states, factors } = lattice;
  const fitted = lattice.tables as CurvesByDate;
  const timeline = timelineOf(scenario, datesPerYear) as ActionTimeline;
  const { periods } = timeline;
  const start = startingPosition(scenario);
  const stepper = sampledStepper(scenario, timeline, states, factors[0], sample, signal);
  const { axis } = stepper;
  const act = bestActionsOn(team, axis);
  const expect = stepper.expectation(team);
  const discounts = survivingDiscounts(scenario.market, periods);

  // The fresh estimate of each continuation value, from the fitted value one date on.
  const expected = [...fitted];
  const before = zeroCurves(team, axis, states.variances.length);
  const phases = [...new Set(periods.flatMap(({ actions }) => [...actions.keys()]))];
  const byPhase = (count: number): Map<Phase, Curve[]> =>
    new Map(phases.map((phase) => [phase, zeroCurves(team, axis, count)]));
  const next = byPhase(states.variances.length);
  for (let n = 0; n < periods.length - 1; n++) {
    for (const [phase, curves] of fitted[n + 1])
      next.get(phase)?.forEach((curve, j) => setCurve(curve, curves[j]));
    expected[n] = new Map();
    for (const [phase, actions] of periods[n].actions) {
      const out = zeroCurves(team, axis, factors[n].variances.length);
      act(actions, next, factors[n + 1], before);
      await expect(n, periods[n], before, out);
      expected[n].set(phase, out);
      await pauseIfDue(signal);
    }
  }
  const [fittedValue, expectedValue] = [
    latticeValue(lattice),
    valueByPhase(expected, axis, factors),
  ];

  const [seen, seenLater, foreseen] = [byPhase(1), byPhase(1), byPhase(1)];
  const [withForesight, follower] = [zeroCurves(team, axis, 1), zeroCurves(team, axis, 1)];
  const shift = shifter(axis);

  function foresightEarns({ variances, growths }: Path): number {
    let [now, later] = [seen, seenLater];
    for (let n = periods.length - 1; n >= 0; n--) {
      const moves = n < periods.length - 1;
      if (moves) sliceAt(fitted[n + 1], factors[n + 1].variances, variances[n + 1], foreseen);
      sliceAt(expected[n], factors[n].variances, variances[n], now);
      for (const [phase, actions] of moves ? periods[n].actions : []) {
        act(actions, later, factors[0], withForesight);
        act(actions, foreseen, factors[0], follower);
        shift(
          withForesight[0],
          follower[0],
          growths[n],
          discounts[n],
          (now.get(phase) as Curve[])[0],
        );
      }
      [now, later] = [later, now];
    }
    return (
      start.benefitBase *
      valueOn(axis, (later.get(start.phase) as Curve[])[0], start.account / start.benefitBase)
    );
  }

  function policyEarns({ variances, growths }: Path): number {
    const at = { ...start };
    let total = fittedValue(0, at);
    for (let n = 0, weight = 1; n < periods.length - 1 && at.benefitBase > 0; n++) {
      total += weight * (expectedValue(n, at) - fittedValue(n, at));
      weight *= discounts[n];
      at.account *= growths[n];
      at.variance = variances[n + 1];
      timeline.act(n, at, fittedValue);
    }
    return total;
  }

  return (path) => foresightEarns(path) - policyEarns(path);
}

const byVariance = new Float64Array(4);

/** Writes each phase's curve at one variance to `out`. */
function sliceAt(
  curves: ReadonlyMap<Phase, readonly Curve[]>,
  variances: Float64Array,
  variance: number,
  out: Map<Phase, Curve[]>,
): void {
  const first = lagrangeStencil(variances, variance, byVariance, 0);
  for (const [phase, byNode] of curves) {
    const [slice] = out.get(phase) as Curve[];
    slice.slope = 0;
    slice.rest.fill(0);
    for (let j = 0; j < Math.min(4, variances.length); j++)
      addCurve(slice, byVariance[j], byNode[first + j]);
  }
}

function setCurve(out: Curve, { slope, rest }: Curve): void {
  out.slope = slope;
  out.rest.set(rest);
}

/** Adds `scale` × (a − b)(growth · x) to `out`. The difference has kinks, so it is read linearly. */
function shifter(
  axis: AccountAxis,
): (a: Curve, b: Curve, growth: number, scale: number, out: Curve) => void {
  const lowest = axis.accountAt(0);
  const accounts = Float64Array.from({ length: axis.nodes }, (_, n) => axis.accountAt(n));
  return (a, b, growth, scale, out) => {
    addCurve(a, -1, b);
    const { rest } = a;
    const offset = axis.positionOf(growth * lowest);
    const cells = Math.floor(offset);
    const share = offset - Math.floor(offset);
    out.slope += scale * growth * a.slope;
    out.rest[0] += scale * rest[0];
    for (let n = 0; n < axis.nodes; n++) {
      const at = Math.min(n + cells + 1, axis.nodes);
      const moved =
        at < 1
          ? rest[0] + ((rest[1] - rest[0]) * growth * accounts[n]) / lowest
          : rest[at] + share * (rest[Math.min(at + 1, axis.nodes)] - rest[at]);
      out.rest[n + 1] += scale * moved;
    }
  };
}
