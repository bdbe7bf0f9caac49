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
import { martingaleOf, type Martingale } from './martingale.ts';

export interface Sampling {
  readonly scenario: Scenario;
  readonly datesPerYear?: number;
  readonly stepping: Stepping;
  /** Antithetic pairs, and the value function's martingale subtracted from each path. */
  readonly reduced: boolean;
  /** Of that martingale's terms. */
  readonly weights?: readonly number[];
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
  /** Tallies the change from doubling the time step, in place of the value. */
  readonly stepChange?: boolean;
}

/** The value of each draw of a stream: one path, or the mean of an antithetic pair. */
export function drawValue(
  sampling: Sampling,
  value: ValueFunction,
  stream: Stream,
  control?: Martingale,
): (draw: number) => number {
  const follow = pathValue(sampling, value, control);
  const one = (draw: number, mirrored: boolean): number => (
    stream.restart(draw, mirrored),
    follow(stream)
  );
  return (draw) => (sampling.reduced ? (one(draw, false) + one(draw, true)) / 2 : one(draw, false));
}

export async function followBlock(
  sampling: Sampling,
  value: ValueFunction,
  block: Block,
  signal: AbortSignal | undefined,
  control?: Martingale,
): Promise<Tally> {
  const stream = new Stream(block.stream);
  const fine = drawValue(sampling, value, stream, control);
  const coarse = block.stepChange
    ? drawValue(
        { ...sampling, stepping: { ...sampling.stepping, coarse: true } },
        value,
        stream,
        control,
      )
    : () => 0;
  const tally = emptyTally();
  for (let draw = 0; draw < block.draws; draw++) {
    if (draw % 16 === 0) await pauseIfDue(signal);
    record(tally, fine(draw) - coarse(draw));
  }
  return tally;
}
