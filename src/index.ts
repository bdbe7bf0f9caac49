/** The public library. Everything exported here is a promise to users, so add to it on purpose. */
import type { ReproduceOptions } from '@gmxb/experiments';
import type { Reproduction } from '@gmxb/report';
import { withMortalityRead } from '@gmxb/files';
import * as workbench from '@gmxb/workbench';
import { runnerWith } from './threads.ts';

export { InputError, type Scenario } from '@gmxb/model';
export type { Progress } from '@gmxb/pricer';
export type { ReproduceOptions, Reproduction };
export { parseScenario, type ParseOptions } from '@gmxb/files';
export type {
  CompareOptions,
  CompareResult,
  ConvergeOptions,
  ConvergeResult,
  FeeResult,
  PortfolioOptions,
  PortfolioResult,
  SweepOptions,
  SweepResult,
  HedgeOptions,
  HedgeResult,
  SimulateOptions,
  SimulateResult,
  PolicyOptions,
  PolicyResult,
  GreeksOptions,
  GreeksResult,
  PolicyValueOptions,
  PolicyValueResult,
  PriceOptions,
  PriceResult,
} from '@gmxb/workbench';

/** Hands a function what it needs from Node: the threads that its options ask for, and any mortality file. */
function threaded<Call extends (input: never, options: never) => Promise<unknown>>(
  call: Call,
): Call {
  return (async (input: never, { threads, ...options }: { threads?: number } = {}) =>
    call(
      (await withMortalityRead(input, '.')) as never,
      { runner: runnerWith(threads), ...options } as never,
    )) as unknown as Call;
}

export const price = threaded(workbench.price);
export const fairFee = threaded(workbench.fairFee);
export const compare = threaded(workbench.compare);
export const converge = threaded(workbench.converge);
export const policyValue = threaded(workbench.policyValue);
export const greeks = threaded(workbench.greeks);
export const policy = threaded(workbench.policy);
export const simulate = threaded(workbench.simulate);
export const hedge = threaded(workbench.hedge);

/** Recomputes the papers' tables and figures. `selection` is as for the command. */
export const reproduce = threaded(
  async (selection?: string, options?: ReproduceOptions): Promise<Reproduction> =>
    (await import('@gmxb/experiments')).reproduce(selection, options),
);

/** As `threaded`, for a function whose rows may name mortality files of their own. */
const batched =
  <Options extends workbench.PriceOptions, Result>(
    call: (input: unknown, options: Options, readFiles: workbench.FileReader) => Promise<Result>,
  ) =>
  async (input: unknown, given: Options): Promise<Result> => {
    const { threads, ...options } = { ...given };
    return call(input, { runner: runnerWith(threads), ...options } as Options, (scenario) =>
      withMortalityRead(scenario, '.'),
    );
  };

export const sweep = batched(workbench.sweep);
export const portfolio = batched(workbench.portfolio);
