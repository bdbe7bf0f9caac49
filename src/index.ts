/** The public library. Everything exported here is a promise to users, so add to it on purpose. */
import type { ReproduceOptions as RunOptionsOfReproduce } from '@gmxb/experiments';
import * as files from '@gmxb/files';
import {
  InputError,
  fields,
  loadOwn,
  type NotValidated,
  type Scenario as ValidScenario,
} from '@gmxb/model';
import type { Reproduction } from '@gmxb/report';
import { machine } from '@gmxb/runner';
import * as workbench from '@gmxb/workbench';
import { onRows, onScenario, prepared } from './call.ts';
import type {
  Checked,
  PluginSuiteInput,
  RowsFunction,
  ScenarioFunction,
  WithPlugins,
} from './input-types.ts';
import type { ScenarioInput, SuiteInput } from './inputs.generated.ts';

export { InputError } from '@gmxb/model';
export type {
  FundModel,
  OwnAction,
  OwnBehaviour,
  OwnContract,
  OwnDate,
  OwnState,
} from '@gmxb/model';
export type { Progress } from '@gmxb/pricer';
export type { Reproduction, ScenarioInput, SuiteInput, ValidScenario };
export { readMortality } from '@gmxb/files';
export { problems, type Problem, type ProblemSet } from '@gmxb/workbench';
export type {
  BenchmarkOptions,
  CalibrateResult,
  QuoteInput,
  CompareOptions,
  CompareResult,
  ConvergeOptions,
  ConvergeResult,
  FeeResult,
  ScoreOptions,
  SolveOptions,
  SolveResult,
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
  OwnMethod as Pricer,
  Plugin,
  PolicyInput,
  PriceOptions,
  PriceResult,
  TraceResult,
} from '@gmxb/workbench';

/** A scenario as it is written, or as `parseScenario` and results give it, with its defaults filled in. */
export type Scenario = ValidScenario | (ScenarioInput & NotValidated);

/** Values a contract, with a bound on the error. */
export const price = onScenario(workbench.price);

/** The fee at which the value equals the premium. Here `tolerance` applies to the fee. */
export const fairFee = onScenario(workbench.fairFee);

/** The value of the numeric key `for` that makes the contract fair. Here `tolerance` applies to that value. */
export const solve = onScenario(workbench.solveFor);

type Compared<Quantity extends 'value' | 'fee', Result> = ScenarioFunction<
  workbench.CompareOptions<Quantity>,
  workbench.CompareResult<Result>
>;

/** Runs every method that supports a scenario, your own included, and says whether they agree. */
export const compare = onScenario(workbench.compare) as Compared<'value', workbench.PriceResult> &
  Compared<'fee', workbench.FeeResult> &
  Compared<'value' | 'fee', workbench.PriceResult | workbench.FeeResult>;

export type BenchmarkResult = workbench.BenchmarkResult & {
  readonly machine: string;
  readonly version: string;
};

/** Times every method against its true error, as the tolerance tightens. */
export const benchmark: ScenarioFunction<workbench.BenchmarkOptions, BenchmarkResult> = onScenario(
  async (scenario, options: workbench.BenchmarkOptions) => ({
    ...(await workbench.benchmark(scenario, options)),
    machine: machine(),
    version: workbench.version,
  }),
);

export type ScoreResult = workbench.ScoreResult & { readonly machine: string };

/** Each method's time to a given true error on the problems that `selection` names, as for `problems`. */
export const scoreProblems = (
  selection?: string,
  given?: workbench.ScoreOptions,
): Promise<ScoreResult> =>
  prepared(given, async (options) => ({
    ...(await workbench.scoreProblems(selection, options)),
    machine: machine(),
  }));

/** The paper's scheme on each of its grids in turn. */
export const converge = onScenario(workbench.converge);

/** Checks a method's strategy by following it on simulated paths. */
export const policyValue = onScenario(workbench.policyValue);

/** Delta, gamma, vega and rho, each with an error. */
export const greeks = onScenario(workbench.greeks);

/** What the optimal holder does on a date, with the thresholds between actions. */
export const policy = onScenario(workbench.policy);

/** Follows the holder's strategy on simulated paths, and sums up each policy year. */
export const simulate = onScenario(workbench.simulate);

export interface TraceOptions extends workbench.PriceOptions {
  /** The fund's levels, or the path of a CSV, TSV or xlsx file with the columns `time` and `fund`. */
  readonly returns: string | workbench.TraceOptions['returns'];
  readonly sheet?: string | number;
}

/** Replays one path of the fund, and gives the ledger of each date. */
export const trace: ScenarioFunction<TraceOptions, workbench.TraceResult> = onScenario(
  async (scenario, { returns: given, sheet, ...options }: TraceOptions) => {
    const { returns, warnings } =
      typeof given === 'string'
        ? await files.readReturns(given, sheet)
        : { returns: given, warnings: [] };
    const result = await workbench.trace(scenario, { ...options, returns });
    return { ...result, warnings: [...warnings, ...result.warnings] };
  },
);

/** The writer's profit and loss with no hedge, a delta hedge and the minimum-variance hedge. */
export const hedge = onScenario(workbench.hedge);

/** Values or fair fees over a grid of scenario keys. */
export const sweep = onRows(workbench.sweep);

/** Values policies in force. A bad policy gets a `problem`, and the others are still valued. */
export const portfolio: RowsFunction<workbench.PortfolioOptions, workbench.PortfolioResult> =
  onRows(async (scenario, options: workbench.PortfolioOptions, readFiles) => {
    // Other calls may be reading files too.
    const [reads, named] = [await files.watchReads(), new Set<string>()];
    try {
      const result = await workbench.portfolio(scenario, options, (each) => {
        for (const path of files.filesNamedIn(each)) named.add(path);
        return readFiles(each);
      });
      return { ...result, run: { ...result.run, files: reads.stop((path) => named.has(path)) } };
    } finally {
      reads.stop();
    }
  });

export interface CalibrateOptions extends workbench.CalibrateOptions, files.QuoteOptions {}

/** A list of quotes, or the path of a CSV, TSV or xlsx file of them. */
type Quotes = string | readonly workbench.QuoteInput[];

/** Fits a fund model to European options, by least squares in implied volatility. */
export function calibrate(
  quotes: Quotes,
  options: CalibrateOptions,
): Promise<workbench.CalibrateResult>;
export function calibrate(
  request: CalibrateOptions & { readonly quotes: Quotes },
): Promise<workbench.CalibrateResult>;
export function calibrate(
  first: unknown,
  second?: CalibrateOptions,
): Promise<workbench.CalibrateResult> {
  const request = fields.isRecord(first) ? { ...first, ...second } : { ...second, quotes: first };
  return prepared(
    request as CalibrateOptions & { quotes: unknown },
    async ({ quotes, ...options }) => {
      if (typeof quotes === 'string')
        return workbench.calibrate(await files.readQuotes(quotes, options), options);
      const [idle] = Object.keys(files.quoteOptionsIn(options));
      if (idle)
        throw new InputError(`${idle}: it is for a file. In a list, each quote has its own terms.`);
      return workbench.calibrate({ quotes }, options);
    },
  );
}

export interface ParseOptions
  extends files.ParseOptions, Pick<workbench.PluginOptions, 'plugins'> {}

/** Validates a scenario, given as YAML or JSON (text or bytes) or as an object, and fills in its defaults. */
export function parseScenario(input: unknown, options: ParseOptions = {}): ValidScenario {
  const unload = loadOwn(workbench.offeredBy(options));
  try {
    return files.parseScenario(input, options);
  } finally {
    unload();
  }
}

export interface ReproduceOptions extends Omit<RunOptionsOfReproduce, 'baseline'> {
  /** An earlier report, or the path of its JSON. The result's `baseline` lists the cells that moved. */
  readonly baseline?: string | Reproduction;
}

/** Recomputes published numbers. `selection` is a bundled paper or table as for the command, the path of a suite, or a suite. */
export function reproduce<const Given>(
  selection: Checked<Given, PluginSuiteInput>,
  options: WithPlugins<ReproduceOptions>,
): Promise<Reproduction>;
export function reproduce<const Given = undefined>(
  selection?: string | Checked<Given, SuiteInput>,
  options?: ReproduceOptions,
): Promise<Reproduction>;
export function reproduce(selection?: unknown, given?: ReproduceOptions): Promise<Reproduction> {
  return prepared(given, async ({ baseline, ...options }) =>
    (await import('@gmxb/experiments')).reproduce(await files.selectionFrom(selection), {
      ...options,
      baseline: typeof baseline === 'string' ? await files.readReport(baseline) : baseline,
    }),
  );
}
