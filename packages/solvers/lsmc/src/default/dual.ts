/**
 * The high bound (Rogers 2007; Brown, Smith and Sun 2010). A holder who sees the whole path does at
 * least as well as the optimal holder, even when charged a penalty of mean zero (`foresight.ts`).
 * `beam.ts` finds that holder's best actions. What the fitted policy earns under the same penalty is
 * subtracted, which leaves the gap. Any value function gives a bound; a good one gives a tight one.
 */
import { emptyTally, record, Stream, type Tally } from '@gmxb/numerics';
import { timelineOf, type Alternative, type Timeline } from '@gmxb/paths';
import {
  copyPosition,
  startingPosition,
  type Position,
  type Task,
  type ValueFunction,
} from '@gmxb/pricer';
import type { Block, Sampling } from '../follow.ts';
import { valueOf, type Model } from '../second-pass.ts';
import { searchFrom, type Sequence } from './beam.ts';
import { foreseenPaths, type ForeseenPath } from './foresight.ts';
import type { Holding } from './one-period.ts';

interface Held extends Sequence, Holding {}

const isSame = (a: Position, b: Position): boolean =>
  (Object.keys(a) as (keyof Position)[]).every((key) =>
    key === 'bases' ? a.bases.every((base, k) => base === b.bases[k]) : a[key] === b[key],
  );

/** The sequences of actions along one path, in today's money. */
export function sequencesOn(
  path: ForeseenPath,
  timeline: Timeline,
  value: ValueFunction,
  start: Position,
): Sequence {
  /** At the start of period n. `weight` is survival times the discount factor. */
  function sequence(n: number, { at, dead }: Holding, weight: number, earned: number): Held {
    const known = weight > 0 && n < timeline.periods.length ? timeline.knownValue(n, at) : 0;
    const rating = earned + weight * (known ?? value(n, at));
    return {
      at,
      dead,
      rating,
      over: known !== undefined,
      next: () => extended(n, { at, dead }, weight, earned),
      meets: (other: Held) =>
        other.rating === rating && other.dead === dead && isSame(other.at, at),
    };
  }

  function extended(n: number, from: Holding, weight: number, earned: number): Sequence[] {
    const end = path(n, from);
    const taking = ({ cash, after }: Alternative): Sequence =>
      sequence(
        n + 1,
        { at: after, dead: end.dead },
        weight * end.weight,
        earned + weight * (end.earned + end.weight * cash),
      );
    const after = copyPosition(end.at);
    if (end.weight === 0) return [taking({ cash: 0, after })];
    const cash = timeline.act(n, after, value).toHolder;
    return [{ cash, after }, ...timeline.alternatives(n, end.at, value)].map(taking);
  }

  return sequence(0, { at: start, dead: 0 }, 1, 0);
}

interface Input {
  readonly sampling: Sampling;
  readonly model: Model;
  readonly block: Block;
  /** Of fresh moves, for each penalty. */
  readonly pairs: number;
  /** The sequences in the first beam. */
  readonly width: number;
}

/** What foresight adds to the policy, over a block of paths. */
export const dualGap: Task<Input, Tally> = {
  name: 'lsmc: dual gap',
  async run({ sampling, model, block, pairs, width }, signal) {
    const { scenario, datesPerYear } = sampling;
    const [timeline, value] = [timelineOf(scenario, datesPerYear), valueOf(model, sampling)];
    const pathOf = foreseenPaths(sampling, value, block.stream, pairs);
    const [start, draws] = [startingPosition(scenario), new Stream(`${block.stream}/beams`)];
    const tally = emptyTally();
    for (let p = 0; p < block.draws; p++) {
      const root = sequencesOn(pathOf(p), timeline, value, start);
      // One draw from each equal part, so that every block has its share of wide searches.
      const draw = (p + draws.uniform()) / block.draws;
      record(tally, (await searchFrom(root, draw, width, signal)).gap);
    }
    if (!(tally.mean >= 0))
      throw new Error(`lsmc: the gap between its bounds is ${tally.mean}, which is a fault.`);
    return tally;
  },
};
