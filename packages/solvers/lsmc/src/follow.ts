/** The second pass, Huang and Kwok's (2016) LB algorithm: the sum in (2.7) for one policy, on fresh paths. No policy beats the optimal one, so the mean is low-biased. */
import { deathClaim, decrementsOf, type Scenario } from '@gmxb/model';
import { emptyTally, record, Stream, type Tally } from '@gmxb/numerics';
import {
  advancesOver,
  claimsNow,
  marketPath,
  moveMarket,
  survivorAfter,
  timelineOf,
  type Stepping,
} from '@gmxb/paths';
import {
  copyPosition,
  pauseIfDue,
  startingPosition,
  type Position,
  type ValueFunction,
} from '@gmxb/pricer';
import { martingaleOf, PLAIN_WEIGHTS, type Martingale } from './martingale.ts';
import { onSums } from './regression.ts';

export interface Sampling {
  readonly scenario: Scenario;
  readonly datesPerYear?: number;
  readonly stepping: Stepping;
  /** Antithetic pairs, and the value function's martingale subtracted from each path. */
  readonly reduced: boolean;
  /** Of that martingale's terms. */
  readonly weights?: readonly number[];
  /** Draws the change from doubling the time step, in place of the value. */
  readonly stepChange?: boolean;
}

/** The discounted cash flows of the path that `stream` is at. */
function pathValue(
  { scenario, datesPerYear, stepping, reduced, weights }: Sampling,
  value: ValueFunction,
  control?: Martingale,
): (stream: Stream) => number {
  const timeline = timelineOf(scenario, datesPerYear);
  const { periods, accountFee } = timeline;
  const advances = advancesOver(scenario.market, periods, stepping);
  const start = startingPosition(scenario);
  const martingale =
    control ?? (reduced ? martingaleOf(scenario, timeline, value, weights) : undefined);

  /** Sets who is alive, and returns the surprise that this is to the value, whose mean is zero. */
  function drawSurvivor(n: number, at: Position, stream: Stream): number {
    const [{ lives, survival }, before] = [periods[n], at.alive];
    const after = survivorAfter(periods[n], before, stream);
    let surprise = 0;
    if (reduced && lives && before === 0 && n + 1 < periods.length)
      for (at.alive = 0; at.alive < lives.fromBoth.length; at.alive++)
        surprise +=
          (Number(at.alive === after) - lives.fromBoth[at.alive] / survival) * value(n + 1, at);
    at.alive = after;
    return surprise;
  }

  return (stream) => {
    const at = copyPosition(start);
    const market = marketPath(start);
    /** `weight` is the discount factor times the probability of being alive. */
    let total = 0;
    let weight = 1;
    /** The same for deaths whose claim is yet to be made. */
    let dead = 0;
    for (let n = 0; n < periods.length; n++) {
      const known = timeline.knownValue(n, at);
      if (known !== undefined) return total + weight * known;
      const period = periods[n];
      const { duration, cover } = period;
      const { survival, paid, covered = 0 } = decrementsOf(period, at.alive);
      if (timeline.open) total += weight * timeline.open(n, at).toHolder;
      const { account } = at;
      total += weight * paid * account;
      if (survival === 0 && !cover) break;

      advances[n](market, stream);
      const gain = Math.expm1(market.logReturn);
      martingale?.start(n, at, weight);
      if (martingale) total -= weight * martingale.over(market, gain);
      const interest = Math.exp(market.interest);
      dead = (dead + weight * covered) / interest;
      weight *= survival / interest;
      at.account = account * (1 + gain) * interest * Math.exp(-accountFee * duration);
      moveMarket(at, market);
      if (cover && claimsNow(period, at.alive))
        [total, dead] = [total + dead * deathClaim(cover, at), 0];
      if (survival === 0) break;
      if (period.lives) total -= weight * drawSurvivor(n, at, stream);
      const { toHolder, luck } = timeline.act(n, at, value, stream);
      total += weight * (toHolder - luck);
    }
    return total;
  };
}

/** A fixed run of paths with its own stream, so that it can run anywhere. */
export interface Block {
  readonly stream: string;
  /** Independent draws: paths, or antithetic pairs. */
  readonly draws: number;
}

/** The value of each draw of a stream: one path, or the mean of an antithetic pair. */
export function drawValue(
  sampling: Sampling,
  value: ValueFunction,
  stream: Stream,
  control?: Martingale,
): (draw: number) => number {
  const { stepping, stepChange, reduced } = sampling;
  function drawOn(stepping: Stepping): (draw: number) => number {
    const follow = pathValue({ ...sampling, stepping }, value, control);
    function one(draw: number, mirrored: boolean): number {
      stream.restart(draw, mirrored);
      return follow(stream);
    }
    return (draw) => (reduced ? (one(draw, false) + one(draw, true)) / 2 : one(draw, false));
  }
  const [fine, coarse] = [drawOn(stepping), stepChange && drawOn({ ...stepping, coarse: true })];
  return coarse ? (draw) => fine(draw) - coarse(draw) : fine;
}

export async function followBlock(
  sampling: Sampling,
  value: ValueFunction,
  block: Block,
  signal: AbortSignal | undefined,
  control?: Martingale,
): Promise<Tally> {
  const [valueOf, tally] = [
    drawValue(sampling, value, new Stream(block.stream), control),
    emptyTally(),
  ];
  for (let draw = 0; draw < block.draws; draw++) {
    if (draw % 16 === 0) await pauseIfDue(signal);
    record(tally, valueOf(draw));
  }
  return tally;
}

const WEIGHT_DRAWS = 768;
/** An exact series has weights of one. A term that these paths hardly meet could be given any, and then blow up on others. */
const HIGHEST_WEIGHT = 1.25;

/** With the weights of the martingale's terms that leave the least variance, fitted on paths of their own. */
export async function withControlWeights(
  sampling: Sampling,
  value: ValueFunction,
  seed: string,
  signal?: AbortSignal,
): Promise<Sampling> {
  const { scenario, datesPerYear } = sampling;
  const terms = 1 + PLAIN_WEIGHTS.length;
  const regression = onSums(terms, 1);
  const { row } = regression;
  const timeline = timelineOf(scenario, datesPerYear);
  const recording = martingaleOf(scenario, timeline, value, PLAIN_WEIGHTS, row.subarray(1));
  const valueOf = drawValue(sampling, value, new Stream(`${seed}/controls`), recording);
  for (let draw = 0; draw < WEIGHT_DRAWS; draw++) {
    if (draw % 16 === 0) await pauseIfDue(signal);
    row.fill(0)[0] = 1;
    // The terms are summed over both paths of the pair.
    row[terms] = 2 * valueOf(draw);
    regression.add();
  }
  const [changes] = regression.solve();
  const weights = PLAIN_WEIGHTS.map((plain, k) =>
    Math.min(Math.max(plain + changes[k + 1], 0), HIGHEST_WEIGHT),
  );
  return { ...sampling, weights };
}
