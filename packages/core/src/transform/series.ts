import { shelfOf, type Crew } from '@gmxb/numerics';
import type { Run } from '../pricing/run.ts';
import type { Modes, Transition } from './transition.ts';

/** The series of every pair of nodes: from the leader's cache, or else computed by the whole crew. */
export async function seriesOf(
  transition: Transition,
  modes: Modes,
  crew: Crew,
  run: Run,
): Promise<readonly Float64Array[]> {
  const key = JSON.stringify(modes) + transition.key;
  const shelf = shelfOf(crew, transition.from * transition.to);
  const found = crew.take(1);
  crew.lead(() => {
    const cached = run.cache.get(key) as Float64Array[] | undefined;
    cached?.forEach((terms, pair) => shelf.put(pair, terms));
    found[0] = Number(cached !== undefined);
  });
  if (found[0]) return shelf.all();

  const computeRow = transition.series(modes, shelf.put);
  for (const [from, to] of crew.share(transition.from, true)) {
    for (let i = from; i < to; i++) {
      computeRow(i);
      await run.checkpoint(i / transition.from);
    }
  }
  crew.lead(() => run.cache.set(key, shelf.kept()));
  return shelf.all();
}
