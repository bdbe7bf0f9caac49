/** All that the page asks of a worker. Each call has the library's form, a scenario and its options, and all is plain data. */
import type { CellPlace } from '@gmxb/experiments';
import { readReturns, toCsv, withFilesRead, type Content } from '@gmxb/files';
import type { Progress, RunOptions } from '@gmxb/pricer';
import * as workbench from '@gmxb/workbench';

/** A call with rows tells of them as they finish, and goes on from those that it had when it was stopped. */
export interface RowByRow<Result = unknown> {
  readonly soFar?: Result;
  readonly onRows: (soFar: Result) => void;
}

async function sweep(
  scenario: unknown,
  { vary, quantity, signal, onProgress }: workbench.SweepOptions,
  { soFar, onRows }: RowByRow<workbench.SweepResult>,
): Promise<workbench.SweepResult> {
  const [[key, values]] = Object.entries(vary);
  const rows = [...(soFar?.rows ?? [])];
  for (const value of values.slice(rows.length)) {
    const stage = `row ${rows.length + 1} of ${values.length}`;
    onProgress?.({ stage, fraction: rows.length / values.length });
    const options = { vary: { [key]: [value] }, quantity, signal };
    rows.push(...(await workbench.sweptRows(scenario, options)));
    if (rows.some(({ problem }) => !problem)) onRows(workbench.sweepOf(rows));
  }
  return workbench.sweepOf(rows);
}

/** Every date's map comes from one solve, which is kept for the latest scenario. */
let solved = { key: '', cache: new Map<string, unknown>() };
function policy(scenario: unknown, options: workbench.PolicyOptions) {
  const key = JSON.stringify(scenario);
  if (solved.key !== key) solved = { key, cache: new Map() };
  return workbench.policy(scenario, Object.assign({ cache: solved.cache }, options));
}

async function trace(scenario: unknown, { name, text, ...run }: Record<'name' | 'text', string>) {
  const { returns, warnings } = await readReturns({ name, bytes: new TextEncoder().encode(text) });
  const result = await workbench.trace(scenario, { ...run, returns });
  return { ...result, warnings: [...warnings, ...result.warnings] };
}

async function returnsIn(_: unknown, { file, sheet }: { file: Content; sheet?: string }) {
  const { returns, warnings } = await readReturns(file, sheet);
  const rows = returns.map(({ time, fund }) => [time, fund]);
  return { text: toCsv([['time', 'fund'], ...rows]), warnings };
}

const experiments = () => import('@gmxb/experiments');

export const CALLS = {
  price: workbench.price,
  fairFee: workbench.fairFee,
  benchmark: workbench.benchmark,
  converge: workbench.converge,
  greeks: workbench.greeks,
  simulate: workbench.simulate,
  policy,
  sweep,
  trace,
  returnsIn,
  withFileRead: (scenario: unknown, { file }: { file: Content }) => withFilesRead(scenario, [file]),
  scenarioOfCell: async (_: unknown, place: CellPlace) =>
    (await experiments()).scenarioOfCell(place),
  recomputeCell: async (_: unknown, { signal, onProgress, ...place }: CellPlace & RunOptions) =>
    (await experiments()).recomputeCell(place, { signal, onProgress }),
};

export type Call = keyof typeof CALLS;
export type ResultOf<Name extends Call> = Awaited<ReturnType<(typeof CALLS)[Name]>>;

/** What the page and a worker say to each other. A worker has one request at a time. */
export interface Request<Name extends Call = Call> {
  readonly call: Name;
  readonly scenario?: unknown;
  readonly options: Parameters<(typeof CALLS)[Name]>[1];
  readonly soFar?: unknown;
}

export type ToWorker = Request | 'cancel';

/** A cancelled request fails too. A `fault` is not due to the request, so another try may succeed. */
export type FromWorker =
  | { readonly state: 'running'; readonly progress?: Progress; readonly result?: unknown }
  | { readonly state: 'done'; readonly result: unknown }
  | { readonly state: 'failed'; readonly problem: string; readonly fault: boolean };
