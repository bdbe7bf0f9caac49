/** Shares a large grid solve among threads, each of which plans the same solve for itself. */
import { joinCrew, withCrew, type Crew, type Invitation } from '@gmxb/numerics';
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

export interface Shareable<Result> {
  /** In simple operations. */
  readonly work: number;
  /** The most threads that a crew can keep busy. By default, one. */
  readonly hands?: number;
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
  const { work, hands = 1 } = plan;
  const worthwhile = work >= (runner.started ? WORTH.sharing : WORTH.starting);
  return withCrew(
    (crew) => plan.solve(crew),
    worthwhile ? Math.max(Math.min(runner.width, Math.floor(hands)), 1) : 1,
    (invitation) => runner.run(task, { recipe, invitation }),
  );
}
