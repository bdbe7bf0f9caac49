/**
 * The high bound (Rogers 2007; Brown, Smith and Sun 2010). A holder who sees the whole path does at
 * least as well as the optimal holder, even when charged a penalty of mean zero. What the fitted
 * policy earns under the same penalty is subtracted, which leaves the gap.
 *
 * A period's penalty is what the fitted value makes of the path's own move, less the mean of what it
 * makes of fresh moves from the same position. Both are one function of moves with one law, so any
 * value function gives a bound; a good one gives a tight one. No position is rounded or interpolated.
 */
import { decrementsOf, type MarketState } from '@gmxb/model';
import { once, Stream, tallyOf } from '@gmxb/numerics';
import { claimsNow, survivorAfter, timelineOf } from '@gmxb/paths';
import {
  copyPosition,
  partsTask,
  startingPosition,
  type Position,
  type Run,
  type ValueFunction,
} from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { valueOf, type Fitted, type Pass } from '../second-pass.ts';
import { searchFrom, type Sequence } from './beam.ts';
import { moveTo, onePeriod, type Holding } from './one-period.ts';

interface Held extends Sequence, Holding {}

const isSame = (a: Position, b: Position): boolean =>
  (Object.keys(a) as (keyof Position)[]).every((key) =>
    key === 'bases' ? a.bases.every((base, k) => base === b.bases[k]) : a[key] === b[key],
  );

/**
 * Draws paths by number, each as the start of all sequences of actions along it, in today's money.
 * A period has so many `pairs` of fresh moves, times the weight that the path has there.
 */
export function foreseenPaths(
  sampling: Sampling,
  value: ValueFunction,
  name: string,
  pairs: number,
): (path: number) => Sequence {
  const timeline = timelineOf(sampling.scenario, sampling.datesPerYear);
  const { periods } = timeline;
  const over = onePeriod(sampling, value, `${name}/fresh`);
  const [start, own] = [startingPosition(sampling.scenario), new Stream(`${name}/own`)];
  const moved = copyPosition(start);

  return (path) => {
    own.restart(path);
    let market: MarketState = start;
    let [alive, reach] = [start.alive, 1];
    const steps = periods.map((period, n) => {
      const [from, count] = [market, 2 * Math.max(Math.ceil(pairs * Math.min(reach, 1)), 1)];
      const move = over.move(n, from, own);
      reach *= move.discount * decrementsOf(period, alive).survival;
      [market, alive] = [move, survivorAfter(period, alive, own)];
      return { from, count, move, alive };
    });
    const fresh = once((n: number) =>
      over.freshMoves(n, steps[n].from, steps[n].count, (path * periods.length + n) * (pairs + 1)),
    );

    /** At the start of period n. `weight` is survival times the discount factor. */
    function sequence(n: number, at: Position, dead: number, weight: number, earned: number): Held {
      const known = weight > 0 && n < periods.length ? timeline.knownValue(n, at) : 0;
      const rating = earned + weight * (known ?? value(n, at));
      return {
        at,
        dead,
        rating,
        stake: weight * Math.max(at.account, at.benefitBase),
        over: known !== undefined,
        next: () => extended(n, { at, dead }, weight, earned),
        meets: (other: Held) =>
          other.rating === rating && other.dead === dead && isSame(other.at, at),
      };
    }

    function extended(n: number, from: Holding, weight: number, earned: number): Sequence[] {
      const { move, alive } = steps[n];
      const { survival, covered = 0 } = decrementsOf(periods[n], from.at.alive);
      const dead = claimsNow(periods[n], from.at.alive) ? 0 : (from.dead + covered) / survival;
      const end = moveTo(copyPosition(from.at), from.at, move, alive);
      const later = weight * survival * move.discount;
      // The path's own claim is both paid and charged, so it cancels.
      const mean = over.meanValue(n, from, fresh(n)) - over.meanNoise(n, from.at, fresh(n));
      const charged = later && later * timeline.worth(n, copyPosition(end, moved), value);
      const total = earned + weight * mean - charged;
      if (later === 0) return [sequence(n + 1, end, dead, 0, total)];
      const open = timeline.alternatives(n, end, value);
      return [{ cash: timeline.act(n, end, value).toHolder, after: end }, ...open].map(
        ({ cash, after }) => sequence(n + 1, after, dead, later, total + later * cash),
      );
    }
    return sequence(0, start, 0, 1, 0);
  };
}

/** `width` and `doubt` are the first beam's. */
type Search = Fitted & { stream: string; pairs: number; width: number; doubt?: number };

/** What foresight adds to the policy on one path. */
export const dualGap = partsTask(
  'lsmc: dual gap',
  ({ sampling, model, stream, pairs, ...beam }: Search, signal) => {
    const pathOf = foreseenPaths(sampling, valueOf(model, sampling), stream, pairs);
    return async ({ path, draw }: { path: number; draw: number }) => {
      const { gap } = await searchFrom(pathOf(path), draw, beam, signal);
      if (gap >= 0) return gap;
      throw new Error(`lsmc: the gap between its bounds is ${gap}, which is a fault.`);
    };
  },
);

/** A few wide searches take most of the time, so threads share the paths one by one. */
export function dualPass(search: Search, run: Run): Pass {
  let path = 0;
  return async (blocks) => {
    const paths = blocks.flatMap(({ stream, draws }) => {
      // One draw from each equal part, so that every block has its share of wide searches.
      const shifts = new Stream(`${stream}/beams`);
      return Array.from({ length: draws }, (_, k) => ({
        path: path++,
        draw: (k + shifts.uniform()) / draws,
      }));
    });
    return [tallyOf(await run.map(dualGap, search, paths))];
  };
}
