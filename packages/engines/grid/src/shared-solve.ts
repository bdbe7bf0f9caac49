/** Shares a large grid solve among threads, each of which plans the same solve for itself. */
import type { Scenario } from '@gmxb/model';
import { joinTeam, withTeam, type Membership, type Team } from '@gmxb/numerics';
import {
  MEMORY_LIMIT,
  type SolutionRequest,
  type Resolution,
  type Run,
  type Task,
} from '@gmxb/pricer';

/** The default grid of a resolution, or the paper's of a level. */
export type GridChoice = Resolution | number;

/** All that a solve depends on, as plain data. The grid is that of `scenario`, even if `nearby` is solved on it. */
interface SolveInput {
  readonly scenario: Scenario;
  readonly nearby?: Scenario;
  readonly options: { readonly tolerance: number; readonly keep?: SolutionRequest };
  readonly choice: GridChoice;
}

/** Of one solve, known before anything is allocated. */
export interface Cost {
  readonly bytes: number;
  /** In simple operations. */
  readonly work: number;
  /** The most threads that it can keep busy, and the further bytes that each takes. By default, one thread. */
  readonly threads?: { readonly most: number; readonly bytes: number };
}

type HelpTask = Task<{ input: SolveInput; membership: Membership }, void>;

export const helpTask = (
  name: string,
  solveOf: (input: SolveInput) => (team: Team) => Promise<unknown>,
): HelpTask => ({
  name: `${name}: help`,
  run: ({ input, membership }) => joinTeam(membership, (team) => solveOf(input)(team)),
});

/** The work from which it pays to start threads, and to use those that are there. */
const WORTH = { starting: 3e8, sharing: 3e7 };

export function solveOnThreads<Result>(
  { bytes, work, threads }: Cost,
  solve: (team: Team) => Promise<Result>,
  task: HelpTask,
  input: SolveInput,
  { runner }: Run,
): Promise<Result> {
  const size =
    threads && work >= (runner.started ? WORTH.sharing : WORTH.starting)
      ? Math.min(runner.width, threads.most, 1 + (MEMORY_LIMIT - bytes) / threads.bytes)
      : 1;
  return withTeam(solve, Math.max(Math.floor(size), 1), (membership) =>
    runner.run(task, { input, membership }),
  );
}
