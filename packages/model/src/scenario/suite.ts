/** A paper as data: its scenarios, and the numbers that it prints. */
import { HIGHEST_FEE } from '../contracts/common-terms.ts';
import { flag, label, list, number, read, record, section, show, text, word } from './fields.ts';
import { InputError, matchWord, suggest } from './refusals.ts';
import { withOverrides } from './overrides.ts';
import { scenarioField } from './scenario.ts';

const tolerance = number({ above: 0, max: 1e15 }).optional();
const MOST_CELLS = 10_000;

const cell = section({
  table: label.default('1').describe('The table that it is in.'),
  row: label.optional().describe('Its row.'),
  column: label.optional().describe('Its column.'),
  scenario: label.describe('The name of one of the scenarios.'),
  set: record().optional().describe('Changes to that scenario, by dotted key.'),
  quantity: word(['value', 'fee']).describe('Whether the number is a value or a fair fee.'),
  published: number({ min: -1e18, max: 1e18 }).describe(
    'The printed number. A fee may be written as 95.81bp.',
  ),
  decimals: number({ min: 0, max: 16, whole: true })
    .optional()
    .describe('The decimals printed: 6 for 95.81bp. By default, those of the number.'),
  tolerance: tolerance.describe("The paper's rounding, and its own grid or sampling error."),
  note: text
    .optional()
    .describe(
      'What is known of the cause, should it not match. Without a note, a cell that does not match fails.',
    ),
  source: label.optional().describe('The authors whose number it is, if the paper only quotes it.'),
  assumed: text
    .optional()
    .describe('An input that the paper does not give. The cell is tallied apart.'),
  method: label.optional().describe('The method to compute it by; auto by default.'),
  options: record()
    .optional()
    .describe("The method's options. With level, the cell is about that grid."),
  beside: list(record())
    .optional()
    .describe('The options of further runs, to show and not to judge.'),
  full: flag.optional().describe('Whether it runs only under --full.'),
  seconds: number({ min: 0, max: 1e9 }).optional().describe('The time that the paper took.'),
});

const heading = section({
  table: label.describe('As the cells give it.'),
  title: text.describe('What it shows.'),
  tolerance: text.optional().describe('What counts as a match, and why.'),
});

export const suiteField = section({
  title: text.optional().describe('The source, by author and year.'),
  reference: text.optional().describe('Its full reference.'),
  scenarios: record(scenarioField).describe('Scenarios by name.'),
  tolerance: tolerance.describe('For cells that give none.'),
  tables: list(heading).default([]).describe('Words for the report.'),
  cells: list(cell, 1, MOST_CELLS).describe('The printed numbers.'),
});

type Given = ReturnType<typeof suiteField.parse>;

export interface SuiteCell extends Omit<Given['cells'][number], 'scenario' | 'set'> {
  readonly row: string;
  readonly column: string;
  readonly decimals: number;
  readonly tolerance: number;
  /** With `set` applied. It is not yet validated, since it may name a file. */
  readonly scenario: unknown;
}

export interface Suite extends Pick<Given, 'title' | 'reference' | 'tables'> {
  readonly cells: readonly SuiteCell[];
}

function decimalsOf(x: number): number {
  const [digits, power] = x.toExponential().split('e');
  return Math.min(Math.max((digits.split('.').at(1)?.length ?? 0) - Number(power), 0), 16);
}

/** Calls `work`, and puts the cell's place before any refusal. */
export async function inCell<Result>(
  index: number,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`cells[${index}]: ${error.message}`) : error;
  }
}

export function validateSuite(input: unknown): Suite {
  const { scenarios, tolerance: usual, cells, ...words } = read(suiteField, input, 'suite');
  const { tables } = words;
  const [names, labels] = [Object.keys(scenarios), new Map<string, number>()];
  const unused = tables.findIndex(({ table }) => !cells.some((each) => each.table === table));
  if (unused >= 0)
    throw new InputError(
      `tables[${unused}].table: no cell is in the table ${show(tables[unused].table)}.`,
    );

  const full = cells.map(
    ({ scenario: name, set = {}, tolerance = usual, ...given }, k): SuiteCell => {
      const found = matchWord(name, names);
      if (found === undefined)
        throw new InputError(
          `cells[${k}].scenario: ${show(name)} is not among the scenarios. ${suggest(name, names)}`,
        );
      if (tolerance === undefined)
        throw new InputError(
          `cells[${k}].tolerance: missing; give one here or at the top of the suite. It is the paper's rounding, plus its own error.`,
        );
      if (given.quantity === 'fee' && Math.max(given.published, tolerance) > HIGHEST_FEE)
        throw new InputError(
          `cells[${k}]: a fee and its tolerance are decimals, up to ${HIGHEST_FEE}. Write basis points as 95.81bp.`,
        );
      const changes = Object.entries(set).map(
        ([key, value]) => `${key.split('.').at(-1)} = ${show(value)}`,
      );
      const {
        table,
        row = [found, ...changes].join(', ').replaceAll('"', ''),
        column = given.quantity === 'fee' ? 'Fee' : 'Value',
      } = given;
      // A label names its cell in a baseline and in JUnit, so a repeated one is numbered.
      const key = JSON.stringify([table, `${row}, ${column}`]);
      const count = (labels.get(key) ?? 0) + 1;
      labels.set(key, count);
      return {
        decimals: decimalsOf(given.published),
        ...given,
        ...{ row: count > 1 ? `${row} (${count})` : row, column, tolerance },
        scenario: withOverrides(scenarios[found], set),
      };
    },
  );
  return { ...words, cells: full };
}

/** A suite whose scenarios are valid and name no file. `id` is safe in a path. */
export interface NamedSuite extends Suite {
  readonly id: string;
}
