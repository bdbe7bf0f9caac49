/**
 * One path of the market as a holder with foresight meets it.
 *
 * In each period that holder is charged a penalty: what the fitted value makes of the path's own
 * move, less the mean of what it makes of fresh moves from the same position. Both are one function
 * of moves with one law, so the penalty has mean zero at every position, however poor the fit. The
 * contract is followed by its own rules: no position is rounded or interpolated.
 */
import { deathClaim, decrementsOf, type Period } from '@gmxb/model';
import { once, Stream } from '@gmxb/numerics';
import {
  advancesOver,
  claimsNow,
  marketPath,
  moveMarket,
  survivorAfter,
  timelineOf,
  type MarketPath,
  type Timeline,
} from '@gmxb/paths';
import { copyPosition, startingPosition, type Position, type ValueFunction } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { martingaleOf } from '../martingale.ts';

/** A policy at the start of a period. `dead` counts the deaths whose claim is yet to be made, for each living holder. */
export interface Holding {
  readonly at: Position;
  readonly dead: number;
}

/** A holding at the end of a period, before the event. */
export interface Arrival extends Holding {
  /** The period's payments less its penalty, discounted to its start. */
  readonly earned: number;
  /** Survival times the discount factor. */
  readonly weight: number;
}

/** Takes any holding through period n of one path. */
export type ForeseenPath = (n: number, from: Holding) => Arrival;

interface Move {
  readonly market: MarketPath;
  /** Of the fund over interest; of the account; and of money. */
  readonly gain: number;
  readonly growth: number;
  readonly discount: number;
}

function moveOf(market: MarketPath, { accountFee }: Timeline, { duration }: Period): Move {
  const [gain, discount] = [Math.expm1(market.logReturn), Math.exp(-market.interest)];
  const growth = ((1 + gain) * Math.exp(-accountFee * duration)) / discount;
  return { market, gain, growth, discount };
}

function moveTo(out: Position, from: Position, { market, growth }: Move, alive: number): Position {
  copyPosition(from, out).account *= growth;
  moveMarket(out, market);
  out.alive = alive;
  return out;
}

/** Draws paths by number. A period has so many antithetic `pairs` of fresh moves, times the weight that the path has there. */
export function foreseenPaths(
  { scenario, datesPerYear, stepping, weights }: Sampling,
  value: ValueFunction,
  name: string,
  pairs: number,
): (path: number) => ForeseenPath {
  const timeline = timelineOf(scenario, datesPerYear);
  const { periods } = timeline;
  const advances = advancesOver(scenario.market, periods, stepping);
  const martingale = martingaleOf(scenario, timeline, value, weights);
  const [start, moved] = [startingPosition(scenario), startingPosition(scenario)];
  const [own, fresh] = [new Stream(`${name}/own`), new Stream(`${name}/fresh`)];
  let freshDraws = 0;

  function moveFrom(n: number, from: MarketPath, stream: Stream): Move {
    const market = marketPath(from);
    advances[n](market, stream);
    return moveOf(market, timeline, periods[n]);
  }

  /** The fitted value of a move, for so many deaths: their claim, and the worth to each case of who is alive. */
  function fitted(n: number, at: Position, deaths: number, move: Move): number {
    const { cover, lives } = periods[n];
    const { survival } = decrementsOf(periods[n], at.alive);
    const worth = (alive: number): number =>
      timeline.worth(n, moveTo(moved, at, move, alive), value);
    let sum =
      cover && claimsNow(periods[n], at.alive)
        ? deaths * deathClaim(cover, moveTo(moved, at, move, 0))
        : 0;
    if (survival > 0)
      sum +=
        lives && at.alive === 0
          ? lives.fromBoth.reduce((mean, chance, alive) => mean + chance * worth(alive), 0)
          : survival * worth(at.alive);
    return move.discount * sum;
  }

  return (path) => {
    own.restart(path);
    let [market, alive, reach] = [marketPath(start), start.alive, 1];
    const steps = periods.map((period, n) => {
      const [from, count] = [market, 2 * Math.max(Math.ceil(pairs * Math.min(reach, 1)), 1)];
      const move = moveFrom(n, from, own);
      reach *= move.discount * decrementsOf(period, alive).survival;
      [market, alive] = [move.market, survivorAfter(period, alive, own)];
      return { from, count, move, alive };
    });
    const freshMoves = once((n: number) =>
      Array.from({ length: steps[n].count }, () => {
        fresh.restart(freshDraws >> 1, freshDraws++ % 2 === 1);
        return moveFrom(n, steps[n].from, fresh);
      }),
    );

    return (n, { at, dead }) => {
      const { survival, paid, covered = 0 } = decrementsOf(periods[n], at.alive);
      const [{ move, alive }, moves, deaths] = [steps[n], freshMoves(n), dead + covered];
      martingale.start(n, at, 1);
      let sum = 0;
      for (const each of moves)
        sum += fitted(n, at, deaths, each) - martingale.over(each.market, each.gain);
      // The path's own claim is both paid and charged, so it cancels.
      const weight = survival * move.discount;
      const charged = weight && weight * timeline.worth(n, moveTo(moved, at, move, alive), value);
      return {
        at: moveTo(copyPosition(at), at, move, alive),
        dead: claimsNow(periods[n], at.alive) ? 0 : deaths / survival,
        earned: paid * at.account + sum / moves.length - charged,
        weight,
      };
    };
  };
}
