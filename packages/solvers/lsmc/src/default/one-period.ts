/** The mean of a fitted value one period on, from a few moves of the market. It is unbiased, however few they are. */
import { deathClaim, decrementsOf, type MarketState } from '@gmxb/model';
import { Stream } from '@gmxb/numerics';
import { advancesOver, claimsNow, marketPath, moveMarket, timelineOf } from '@gmxb/paths';
import { copyPosition, startingPosition, type Position, type ValueFunction } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { addShocks, martingaleOf, noShocks } from '../martingale.ts';

/** A policy at the start of a period. `dead` counts the deaths whose claim is yet to be made, for each living holder. */
export interface Holding {
  readonly at: Position;
  readonly dead: number;
}

/** Where the market gets to in one period. */
export interface Move extends MarketState {
  /** Of the account, and of money. */
  readonly growth: number;
  readonly discount: number;
  /** Its part in a mean. */
  readonly weight: number;
}

/** Moves from one state, and how far they are from their law: the sum of their weights, which should be 1, and their mean shocks, which should be 0. */
export interface Sample {
  readonly moves: readonly Move[];
  readonly weight: number;
  readonly shocks: Float64Array;
}

export function moveTo(out: Position, from: Position, move: Move, alive: number): Position {
  copyPosition(from, out).account *= move.growth;
  moveMarket(out, move);
  out.alive = alive;
  return out;
}

/** `name` is that of the stream of fresh moves. */
export function onePeriod(
  { scenario, datesPerYear, stepping, weights }: Sampling,
  value: ValueFunction,
  name: string,
) {
  const timeline = timelineOf(scenario, datesPerYear);
  const { periods, accountFee } = timeline;
  const advances = advancesOver(scenario.market, periods, stepping);
  const kept = periods.map(({ duration }) => Math.exp(-accountFee * duration));
  const martingale = martingaleOf(scenario, timeline, value, weights);
  const [moved, fresh] = [startingPosition(scenario), new Stream(name)];
  const market = marketPath(moved);
  let next = 0;

  function move(n: number, from: MarketState, stream: Stream, z?: number, weight = 1): Move {
    moveMarket(market, from);
    advances[n](market, stream, z);
    const { variance, regime, rate, logReturn, interest } = market;
    const discount = Math.exp(-interest);
    const growth = ((1 + Math.expm1(logReturn)) * kept[n]) / discount;
    return { variance, regime, rate, growth, discount, weight };
  }

  /**
   * An even `count` of moves. The fund's own noise is the logit of evenly spaced points with a random
   * shift, weighted to be normal: a trapezoid rule, which is all but exact for a smooth value. All
   * other noise comes in antithetic pairs. They take 1 + count / 2 sequences of the stream, from the `first`.
   */
  function freshMoves(n: number, from: MarketState, count: number, first = next): Sample {
    fresh.restart(first);
    const [shift, moves, shocks] = [fresh.uniform(), [] as Move[], noShocks()];
    for (let k = 0; k < count; k++) {
      const u = (k + shift) / count;
      const z = Math.log(u / (1 - u));
      const weight = Math.exp((-z * z) / 2) / (Math.sqrt(2 * Math.PI) * u * (1 - u) * count);
      fresh.restart(first + 1 + Math.min(k, count - 1 - k), 2 * k >= count);
      moves.push(move(n, from, fresh, z, weight));
      addShocks(shocks, market, Math.expm1(market.logReturn), weight);
    }
    next = first + 1 + count / 2;
    return { moves, shocks, weight: moves.reduce((sum, { weight }) => sum + weight, 0) };
  }

  /** What the fit makes of one move: the claim on deaths, and the worth to each case of who is alive. */
  function valueAfter(n: number, { at, dead }: Holding, move: Move): number {
    const { cover, lives } = periods[n];
    const { survival, covered = 0 } = decrementsOf(periods[n], at.alive);
    let sum =
      cover && claimsNow(periods[n], at.alive)
        ? (dead + covered) * deathClaim(cover, moveTo(moved, at, move, 0))
        : 0;
    const chances = at.alive === 0 ? lives?.fromBoth : undefined;
    for (let k = 0; survival > 0 && k < (chances?.length ?? 1); k++)
      sum +=
        (chances?.[k] ?? survival) *
        timeline.worth(n, moveTo(moved, at, move, at.alive + k), value);
    return move.discount * sum;
  }

  const paidOn = (n: number, at: Position): number =>
    decrementsOf(periods[n], at.alive).paid * at.account;

  return {
    move,
    freshMoves,
    /** The value at the start of period n, from the fit at its end. */
    meanValue(n: number, holding: Holding, { moves }: Sample): number {
      let sum = paidOn(n, holding.at);
      for (const each of moves) sum += each.weight * valueAfter(n, holding, each);
      return sum;
    },
    /** The noise in that mean, as far as the fit at the start of the period predicts it. */
    meanNoise(n: number, at: Position, { weight, shocks }: Omit<Sample, 'moves'>): number {
      martingale.start(n, at, 1);
      return (weight - 1) * (value(n, at) - paidOn(n, at)) + martingale.overShocks(shocks);
    },
  };
}
