/** All that the page asks of a worker. Requests and results are plain data. */
import type { CellPlace } from '@gmxb/experiments';
import { withFilesRead, type Content } from '@gmxb/files';
import { fields, validateScenario, withOverrides, type Scenario } from '@gmxb/model';
import type { RunOptions, SolverOptions } from '@gmxb/pricer';
import * as workbench from '@gmxb/workbench';

/** `id` tells apart two files of one name. */
export interface OpenedFile extends Content {
  readonly id: number;
}

/** A function that keeps its latest result, for as long as the key stays the same. */
function latestOf<Value>(): (key: unknown, make: () => Value) => Value {
  let latest: { key: string; value: Value } | undefined;
  return (given, make) => {
    const key = JSON.stringify(given);
    if (latest?.key !== key) latest = { key, value: make() };
    return latest.value;
  };
}

/** The parts of a scenario that may name files. Moving a slider elsewhere reads none again. */
const NAMING_FILES = ['holder', 'market.rate'].map((key) => ({
  key,
  latest: latestOf<Promise<unknown>>(),
}));
const entryAt = (data: unknown, key: string): unknown =>
  key.split('.').reduce(fields.entryOf, data);

/** Validates what was written, and says which methods can price it. */
async function check({ data, files }: { data: unknown; files: readonly OpenedFile[] }) {
  /** What the files hold, by the key of the part that names them. */
  const contents: Record<string, unknown> = {};
  for (const { key, latest } of NAMING_FILES) {
    const part = entryAt(data, key);
    if (!fields.isRecord(part)) continue;
    const read = await latest([part, files.map(({ id }) => id)], () =>
      withFilesRead(withOverrides({}, { [key]: part }), files),
    );
    if (JSON.stringify(entryAt(read, key)) !== JSON.stringify(part))
      contents[key] = entryAt(read, key);
  }
  const scenario = validateScenario(withOverrides(data, contents));
  const { able, skipped } = workbench.methodsFor(scenario);
  return {
    scenario,
    contents,
    skipped,
    methods: able.map(({ name }) => name),
    usualMethod: workbench.chooseMethod(scenario, {}).name,
    choiceDates: workbench.choiceDates(scenario),
  };
}

export type Checked = Awaited<ReturnType<typeof check>>;

const onScenario =
  <Options, Result>(call: (scenario: unknown, options: Options) => Promise<Result>) =>
  ({ scenario, ...options }: { scenario: Scenario } & Options, run: RunOptions): Promise<Result> =>
    call(scenario, { ...(options as Options), ...run });

const strategySolves = latestOf<Map<string, unknown>>();
const experiments = () => import('@gmxb/experiments');

export const CALLS = {
  check,
  price: onScenario<workbench.PriceOptions, workbench.PriceResult>(workbench.price),
  fairFee: onScenario<workbench.PriceOptions, workbench.FeeResult>(workbench.fairFee),
  converge: onScenario<workbench.ConvergeOptions, workbench.ConvergeResult>(workbench.converge),
  benchmark: onScenario<workbench.BenchmarkOptions, workbench.BenchmarkResult>(workbench.benchmark),
  greeks: onScenario<workbench.GreeksOptions, workbench.GreeksResult>(workbench.greeks),
  simulate: onScenario<workbench.SimulateOptions, workbench.SimulateResult>(workbench.simulate),
  sweep: onScenario<workbench.SweepOptions, workbench.SweepResult>(workbench.sweep),
  // Every date's map comes from one solve.
  policy: onScenario((scenario, options: workbench.PolicyOptions & Pick<SolverOptions, 'cache'>) =>
    workbench.policy(
      scenario,
      Object.assign(options, { cache: strategySolves(scenario, () => new Map()) }),
    ),
  ),
  scenarioOfCell: async (place: CellPlace) => (await experiments()).scenarioOfCell(place),
  recomputeCell: async (place: CellPlace, run: RunOptions) =>
    (await experiments()).recomputeCell(place, run),
};

export type Call = keyof typeof CALLS;
export type InputOf<Name extends Call> = Parameters<(typeof CALLS)[Name]>[0];
export type ResultOf<Name extends Call> = Awaited<ReturnType<(typeof CALLS)[Name]>>;
