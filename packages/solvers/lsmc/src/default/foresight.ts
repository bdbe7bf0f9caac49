/**
 * One path of the market as a holder with foresight meets it.
 *
 * In each period that holder is charged a penalty: what the fitted value makes of the path's own
 * move, less the mean of what it makes of fresh moves from the same position. Both are one function
 * of moves with one law, so the penalty has mean zero at every position, however poor the fit. The
 * contract is followed by its own rules: no position is rounded or interpolated.
 */
import { decrementsOf } from '@gmxb/model';
import { once, Stream } from '@gmxb/numerics';
import { claimsNow, marketPath, survivorAfter, timelineOf } from '@gmxb/paths';
import { copyPosition, startingPosition, type ValueFunction } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { imbalanceOf, moveTo, onePeriod, type Holding } from './one-period.ts';

/** A holding at the end of a period, before the event. */
export interface Arrival extends Holding {
  /** The period's payments less its penalty, discounted to its start. */
  readonly earned: number;
  /** Survival times the discount factor. */
  readonly weight: number;
}

/** Takes any holding through period n of one path. */
export type ForeseenPath = (n: number, from: Holding) => Arrival;

/** Draws paths by number. A period has so many `pairs` of fresh moves, times the weight that the path has there. */
export function foreseenPaths(
  sampling: Sampling,
  value: ValueFunction,
  name: string,
  pairs: number,
): (path: number) => ForeseenPath {
  const { scenario, datesPerYear } = sampling;
  const timeline = timelineOf(scenario, datesPerYear);
  const { periods } = timeline;
  const over = onePeriod(sampling, timeline, value, `${name}/fresh`);
  const [start, moved] = [startingPosition(scenario), startingPosition(scenario)];
  const own = new Stream(`${name}/own`);

  return (path) => {
    own.restart(path);
    let [market, alive, reach] = [marketPath(start), start.alive, 1];
    const steps = periods.map((period, n) => {
      const [from, count] = [market, 2 * Math.max(Math.ceil(pairs * Math.min(reach, 1)), 1)];
      const move = over.move(n, from, own);
      reach *= move.discount * decrementsOf(period, alive).survival;
      [market, alive] = [move.market, survivorAfter(period, alive, own)];
      return { from, count, move, alive };
    });
    const fresh = once((n: number) => {
      const moves = over.freshMoves(n, steps[n].from, steps[n].count);
      return { moves, imbalance: imbalanceOf(moves) };
    });

    return (n, holding) => {
      const [{ at, dead }, { move, alive }, { moves, imbalance }] = [holding, steps[n], fresh(n)];
      const { survival, covered = 0 } = decrementsOf(periods[n], at.alive);
      // The path's own claim is both paid and charged, so it cancels.
      const weight = survival * move.discount;
      const charged = weight && weight * timeline.worth(n, moveTo(moved, at, move, alive), value);
      return {
        at: moveTo(copyPosition(at), at, move, alive),
        dead: claimsNow(periods[n], at.alive) ? 0 : (dead + covered) / survival,
        earned: over.meanValue(n, holding, moves) - over.meanNoise(n, at, imbalance) - charged,
        weight,
      };
    };
  };
}
