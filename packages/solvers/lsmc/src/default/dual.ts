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
  curveCount,
  datedContract,
  keptCurves,
  withSurvivors,
  zeroCurves,
  zeroLevels,
  type AccountAxis,
  type Curve,
  type DateValues,
  type FactorNodes,
  type PhaseValues,
  varianceStencil,
} from '@gmxb/grid';
import { decrementsOf, rulesOf, type Phase, type Scenario } from '@gmxb/model';
import { lagrangeStencil, once, Stream, withTeam, type Team } from '@gmxb/numerics';
import { advancesOver, marketPath, survivorAfter, timelineOf } from '@gmxb/paths';
import { copyPosition, pauseIfDue, startingPosition, type Position, type Task } from '@gmxb/pricer';
import { decisionsOn } from './decisions.ts';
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
    const market = marketPath(start);
    const path: Path = {
      nodes: [{ variance: start.variance, regime: start.regime, rate: start.rate, alive: 0 }],
      growths: [],
      discounts: [],
    };
    timeline.periods.forEach((period, n) => {
      const { duration } = period;
      advances[n](market, stream);
      path.nodes.push({
        variance: Math.max(market.variance, 0),
        regime: market.regime,
        rate: market.rate,
        alive: survivorAfter(period, path.nodes[n].alive, stream),
      });
      path.discounts.push(Math.exp(-market.interest));
      path.growths.push(
        Math.exp(market.logReturn + market.interest - timeline.accountFee * duration),
      );
    });
    sum += gapOn(path);
  }
  return sum / paths;
}

type Node = Pick<Position, 'variance' | 'regime' | 'rate' | 'alive'>;

interface Path {
  readonly nodes: Node[];
  readonly growths: number[];
  readonly discounts: number[];
}

async function gapFinder(
  { scenario, datesPerYear, lattice, sample }: Input,
  team: Team,
  signal?: AbortSignal,
): Promise<(path: Path) => number> {
  const timeline = timelineOf(scenario, datesPerYear);
  const { periods } = timeline;
  const [start, { survivors }] = [startingPosition(scenario), rulesOf(scenario)];
  const contract = datedContract(scenario, { dates: 'all', datesPerYear });
  const [{ states }, [first]] = [lattice, lattice.factors];
  const stepper = withSurvivors(
    sampledStepper(scenario, timeline, states, first, sample, signal),
    survivors,
  );
  const { axis, factors } = stepper;
  const decisions = decisionsOn(lattice, stepper, team, signal);
  const { fitted } = decisions;

  const mostLevels = Math.max(
    ...fitted.flatMap((date) => [...date.values()].map(({ levels }) => levels.length)),
  );
  /** Room in the workspace for the values of any one date, with `count` curves on each level. */
  function roomFor(count: number): (n: number) => DateValues {
    const room = once<Phase, Curve[][]>(() => zeroLevels(team, axis, mostLevels, count));
    return once(
      (n: number) =>
        new Map(
          [...(fitted.at(n) ?? [])].map(([phase, { levels }]) => [
            phase,
            { levels, curves: room(phase).slice(0, levels.length) },
          ]),
        ),
    );
  }

  // The fresh estimate of each continuation value, from the fitted value one date on.
  const widest = Math.max(...factors.map(curveCount));
  const [next, fresh] = [roomFor(widest), roomFor(widest)];
  const expected = [...fitted];
  for (const [n, period] of periods.entries()) {
    if (period.survival === 0 && !period.cover) continue;
    forLevels(fitted.at(n + 1), next(n + 1), (curves, out) =>
      curves.forEach((curve, j) => setCurve(out[j], curve)),
    );
    for (const [phase, out] of fresh(n)) await decisions.stepBack(n, phase, next(n + 1), out);
    expected[n] = new Map(
      [...fresh(n)].map(([phase, { levels, curves }]) => [
        phase,
        { levels, curves: curves.map((each) => keptCurves(each.slice(0, curveCount(factors[n])))) },
      ]),
    );
  }
  const [fittedValue, expectedValue] = [
    latticeValue(lattice),
    contract.read(decisions.tablesOf(expected), stepper),
  ];

  const [foreseen, ...seen] = [roomFor(1), roomFor(1), roomFor(1)];
  const [withForesight, follower] = [zeroCurves(team, axis, 1), zeroCurves(team, axis, 1)];
  const shift = shifter(axis);
  const weightOf = (n: number, { nodes, discounts }: Path): number =>
    discounts[n] * decrementsOf(periods[n], nodes[n].alive).survival;

  function foresightEarns(path: Path): number {
    const sliceOn = (n: number, values: DateValues, out: DateValues): void =>
      sliceAt(values, factors[n], path.nodes[n], out);
    for (let n = periods.length - 1; n >= 0; n--) {
      const [now, later] = [seen[n % 2](n), seen[1 - (n % 2)](n + 1)];
      sliceOn(n, expected[n], now);
      if (n === periods.length - 1) continue;
      sliceOn(n + 1, fitted[n + 1], foreseen(n + 1));
      for (const [phase, { levels, curves }] of now) {
        for (const [k, level] of levels.entries()) {
          decisions.choose(n, phase, level, later, withForesight);
          decisions.choose(n, phase, level, foreseen(n + 1), follower);
          shift(withForesight[0], follower[0], path.growths[n], weightOf(n, path), curves[k][0]);
        }
      }
    }
    return contract.read(decisions.tablesOf([seen[0](0)]), { axis, factors: [first] })(0, start);
  }

  function policyEarns(path: Path): number {
    const at = copyPosition(start);
    let total = fittedValue(0, at);
    for (let n = 0, weight = 1; n < periods.length && at.benefitBase + at.account > 0; n++) {
      total += weight * (expectedValue(n, at) - fittedValue(n, at));
      if (n === periods.length - 1) break;
      weight *= weightOf(n, path);
      at.account *= path.growths[n];
      Object.assign(at, path.nodes[n + 1]);
      timeline.act(n, at, fittedValue);
    }
    return total;
  }

  return (path) => foresightEarns(path) - policyEarns(path);
}

/** Calls `work` on the curves of each phase and level, and on their room in `out`. */
function forLevels(
  values: DateValues | undefined,
  out: DateValues,
  work: (curves: readonly Curve[], out: readonly Curve[]) => void,
): void {
  for (const [phase, { curves }] of values ?? [])
    curves.forEach((each, k) => work(each, (out.get(phase) as PhaseValues).curves[k]));
}

const [byVariance, byRate] = [new Float64Array(4), new Float64Array(4)];

/** Writes the curves at one variance and rate, for one case of who is alive, to `out`. */
function sliceAt(values: DateValues, nodes: FactorNodes, at: Node, out: DateValues): void {
  const { variances, rates } = nodes;
  const firstRate = at.alive * rates.length + lagrangeStencil(rates, at.rate, byRate, 0);
  const first = firstRate * variances.length + varianceStencil(nodes, at, byVariance);
  forLevels(values, out, (byNode, [slice]) => {
    slice.slope = 0;
    slice.rest.fill(0);
    for (let k = 0; k < Math.min(4, rates.length); k++)
      for (let j = 0; j < Math.min(4, variances.length); j++)
        addCurve(slice, byRate[k] * byVariance[j], byNode[first + k * variances.length + j]);
  });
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
