/** Shares a large grid solve among threads, each of which plans the same solve for itself. */
import { joinCrew, withCrew, type Crew, type Invitation } from '@gmxb/numerics';
import type { Scenario } from '../scenario.ts';
import { MEMORY_LIMIT } from './limits.ts';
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

/** One solve, costed before anything is allocated. */
export interface Shareable<Result> {
  readonly bytes: number;
  /** In simple operations. */
  readonly work: number;
  /** The most threads that it can keep busy, and the further bytes that each takes. By default, one thread. */
  readonly hands?: { readonly most: number; readonly bytes: number };
  solve(crew: Crew): Promise<Result>;
}

type HelpTask = Task<{ recipe: Recipe; invitation: Invitation }, void>;

export const helpTask = (
  name: string,
  planOf: (recipe: Recipe) => Shareable<unknown>,
): HelpTask => ({
  name: `${name}: help`,
  run: ({ recipe, invitation }) => joinCrew(invitation, (crew) => planOf(recipe).solve(crew)),
});

/** The work from which it pays to start threads, and to use those that are there. */
const WORTH = { starting: 5e8, sharing: 3e7 };

export function solveTogether<Result>(
  plan: Shareable<Result>,
  task: HelpTask,
  recipe: Recipe,
  { runner }: Run,
): Promise<Result> {
  const { bytes, work, hands } = plan;
  const size =
    hands && work >= (runner.started ? WORTH.sharing : WORTH.starting)
      ? Math.min(runner.width, hands.most, 1 + (MEMORY_LIMIT - bytes) / hands.bytes)
      : 1;
  return withCrew(
    (crew) => plan.solve(crew),
    Math.max(Math.floor(size), 1),
    (invitation) => runner.run(task, { recipe, invitation }),
  );
}
