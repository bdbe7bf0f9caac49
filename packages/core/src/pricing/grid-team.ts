/** Shares a large grid solve among threads. Each thread plans the same solve for itself, once. */
import type { Helper, Share, Team } from '../grid/gmwb-induction.ts';
import type { Scenario } from '../scenario.ts';
import type { Resolution } from './refine.ts';
import type { Run } from './run.ts';
import type { Task } from './runner.ts';
import type { Keep } from './solution.ts';

/** All that a plan depends on, as plain data. Without a `resolution`, the options fix the grid. */
export interface Recipe {
  readonly scenario: Scenario;
  readonly options: { readonly tolerance: number; readonly keep?: Keep };
  readonly resolution?: Resolution;
}

export type ShareTask = Task<{ recipe: Recipe; share: Share }, void>;

export function shareTask(name: string, helperFor: (recipe: Recipe) => Promise<Helper>): ShareTask {
  let latest: { key: string; helper: Helper } | undefined;
  return {
    name: `${name}: guarantees`,
    async run({ recipe, share }) {
      const key = JSON.stringify(recipe);
      // A helper has buffers of its own, so it is taken out while it works.
      const kept = latest?.key === key ? latest.helper : undefined;
      latest = undefined;
      const helper = kept ?? (await helperFor(recipe));
      await helper(share);
      latest = { key, helper };
    },
  };
}

/** Below this many simple operations, threads would cost more than they save. */
const WORTH_SHARING = 5e8;

export function teamFor(task: ShareTask, recipe: Recipe, work: number, run: Run): Team | undefined {
  if (run.width === 1 || work < WORTH_SHARING) return undefined;
  return {
    width: run.width,
    solve: (shares, progress) =>
      run.map(
        task,
        shares.map((share) => ({ recipe, share })),
        progress,
      ),
  };
}
