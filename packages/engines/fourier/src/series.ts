import { sharedList, type Team } from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';
import type { Modes, Transition } from './transition.ts';

/** The series of every pair of nodes: from the leader's cache, or else computed by the whole team. */
export async function seriesOf(
  transition: Transition,
  modes: Modes,
  team: Team,
  run: Run,
): Promise<readonly Float64Array[]> {
  const key = JSON.stringify(modes) + transition.key;
  const list = sharedList(team, transition.from * transition.to);
  const found = team.take(1);
  team.lead(() => {
    const cached = run.cache.get(key) as Float64Array[] | undefined;
    cached?.forEach((terms, pair) => list.put(pair, terms));
    found[0] = Number(cached !== undefined);
  });
  if (found[0]) return list.all();

  const computeRow = transition.series(modes, list.put);
  for (const [from, to] of team.share(transition.from, true)) {
    for (let i = from; i < to; i++) {
      const pause = () => run.checkpoint(i / transition.from);
      await computeRow(i, pause);
      await pause();
    }
  }
  team.lead(() => run.cache.set(key, list.kept()));
  return list.all();
}
