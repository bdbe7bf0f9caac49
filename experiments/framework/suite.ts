/** A suite's cells as the tables of a paper. */
import {
  inCell,
  InputError,
  validateScenario,
  validateSuite,
  type NamedSuite,
  type SuiteCell,
} from '@gmxb/model';
import { distinct } from '@gmxb/report';
import { CALL_OPTIONS, requestOf, type MethodChoice, type PriceOptions } from '@gmxb/workbench';
import { converged, onGrid, showOptions } from './calculation.ts';
import { cell } from './cell.ts';
import type { Calculation, Claim, Job, Paper, Table } from './experiment.ts';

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

function paperFrom(suite: NamedSuite, jobOf: (given: SuiteCell) => Job): Paper {
  const { id, title: citation = id, reference, tables: headings, cells } = suite;
  const tables = distinct(cells.map(({ table }) => table)).map((id): Table => {
    const { title = '', tolerance = AS_GIVEN } = headings.find(({ table }) => table === id) ?? {};
    return { id, title, tolerance, jobs: cells.filter(({ table }) => table === id).map(jobOf) };
  });
  return { id, citation, reference, tables };
}

interface Script {
  /** These come before the suite's. */
  readonly tables?: readonly Table[];
  /** Adds to a cell what a suite cannot say, such as an estimator that takes a script. */
  readonly amend?: (claim: Claim, table: string) => Partial<Claim>;
  /** By table. */
  readonly plots?: Readonly<Record<string, Table['plot']>>;
}

export function bundledPaper(id: string, suite: unknown, script: Script = {}): Paper {
  const { tables = [], amend, plots } = script;
  const paper = paperFrom({ ...validateSuite(suite), id }, (given) => {
    const claim = claimOf(given);
    return cell({ ...claim, ...amend?.(claim, given.table) });
  });
  const listed = paper.tables.map((table) => ({ ...table, plot: plots?.[table.id] }));
  return { ...paper, tables: [...tables, ...listed] };
}

/** Refuses a method or an option that does not exist, before any work. */
function checkMethod(
  { scenario, method, options = {}, beside = [] }: SuiteCell,
  { plugins }: MethodChoice,
) {
  for (const given of [options, ...beside]) {
    const reserved = Object.keys(given).find(
      (key) => key !== 'tolerance' && CALL_OPTIONS.includes(key),
    );
    if (reserved) throw new InputError(`options: ${reserved} is not a method's option.`);
    requestOf(scenario, { ...given, plugins, method });
  }
}

export async function usersPaper(suite: NamedSuite, choice: MethodChoice): Promise<Paper> {
  if (choice.method === undefined)
    for (const [k, given] of suite.cells.entries())
      await inCell(k, () => checkMethod(given, choice));
  return paperFrom(suite, (given) => ({ ...cell(claimOf(given)), cell: given }));
}
