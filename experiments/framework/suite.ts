/** A suite's cells as the tables of a paper. */
import {
  inCell,
  InputError,
  validateScenario,
  validateSuite,
  type NamedSuite,
  type Suite,
  type SuiteCell,
} from '@gmxb/model';
import { CALL_OPTIONS, requestOf, type MethodChoice, type PriceOptions } from '@gmxb/workbench';
import { converged, onGrid, showOptions, type Calculation } from './calculation.ts';
import { cell } from './cell.ts';
import type { Claim, Job, Paper, Table } from './experiment.ts';

/** On one grid, `options` are the scheme's. The limit beside it takes the method's defaults. */
function onItsGrid(method: string, options: PriceOptions): Calculation {
  return (subject, run) => {
    const { name, paper } = requestOf(subject.scenario, { ...run, ...options, method }).pricer;
    const grid = { ...options, method: name, level: Number(options.level) };
    return onGrid(grid, `The scheme of ${paper}`, showOptions(options).join(', '))(subject, run);
  };
}

export function claimOf(given: SuiteCell): Claim {
  const { method = 'auto', options = {}, beside, seconds, ...printed } = given;
  const by = (own: PriceOptions) => ('level' in own ? onItsGrid : converged)(method, own);
  return {
    ...printed,
    scenario: validateScenario(printed.scenario),
    publishedSeconds: seconds,
    ...('level' in options
      ? { own: by(options), ofGrid: true, limit: converged(method) }
      : { limit: by(options) }),
    beside: beside?.map(by),
  };
}

const AS_GIVEN = "within the suite's tolerance.";

interface Scripted extends Partial<Pick<Paper, 'tables' | 'figures'>> {
  /** Adds to a cell what a suite cannot say, such as an estimator that takes a script. */
  readonly jobOf?: (claim: Claim, table: string) => Job;
  /** By table. */
  readonly plots?: Readonly<Record<string, Table['plot']>>;
}

function tablesFrom({ tables, cells }: Suite, jobOf: (given: SuiteCell) => Job): Table[] {
  return [...new Set(cells.map(({ table }) => table))].map((id) => {
    const { title = '', tolerance = AS_GIVEN } = tables.find(({ table }) => table === id) ?? {};
    return { id, title, tolerance, jobs: cells.filter(({ table }) => table === id).map(jobOf) };
  });
}

export function bundledPaper(
  id: string,
  suite: { title: string; reference: string; cells?: unknown },
  { tables = [], figures = [], jobOf = cell, plots = {} }: Scripted = {},
): Paper {
  const job = (given: SuiteCell): Job => jobOf(claimOf(given), given.table);
  const listed = suite.cells ? tablesFrom(validateSuite(suite), job) : [];
  const all = [...tables, ...listed].map((table) => ({ ...table, plot: plots[table.id] }));
  return { id, citation: suite.title, reference: suite.reference, tables: all, figures };
}

/** Refuses a method or an option that does not exist, before any work. */
async function checkMethods({ cells }: Suite, choice: MethodChoice): Promise<void> {
  for (const [k, { scenario, method, options = {}, beside = [] }] of cells.entries())
    await inCell(k, () => {
      for (const given of [options, ...beside]) {
        const reserved = Object.keys(given).find(
          (key) => key !== 'tolerance' && CALL_OPTIONS.includes(key),
        );
        if (reserved) throw new InputError(`options: ${reserved} is not a method's option.`);
        requestOf(scenario, { ...given, plugins: choice.plugins, method });
      }
    });
}

/** A user's suite. */
export async function paperOf(suite: NamedSuite, choice: MethodChoice): Promise<Paper> {
  if (choice.method === undefined) await checkMethods(suite, choice);
  const tables = tablesFrom(suite, (given) => ({ ...cell(claimOf(given)), cell: given }));
  const { id, title = id, reference } = suite;
  return { id, citation: title, reference, tables, figures: [] };
}
