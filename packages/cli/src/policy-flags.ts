/** The flags that say how to read a file of policies, and the account of how it was read. */
import { readPolicies, type PolicyReading } from '@gmxb/files';
import { fields, InputError } from '@gmxb/model';
import { scenarioKeyOf } from '@gmxb/workbench';
import { repeated, type Given } from './command.ts';
import { assignments, splitAssignment } from './flags.ts';
import { printable, type Terminal } from './terminal.ts';

export function headingMap(texts: readonly string[] = []): Record<string, string> {
  const pairs = texts.map((text) => splitAssignment('--map', text));
  const twice = pairs.find(([key], i) => pairs.findIndex(([other]) => other === key) < i);
  if (twice) throw new InputError(`--map: ${twice[0]} is given twice.`);
  return Object.fromEntries(pairs);
}

export const POLICY_FLAGS = {
  '--map <field=heading>': repeated('read a field or a scenario key from this column'),
  '--sheet <name>': 'the sheet of a workbook, by name or by number from 1',
  '--date <YYYY-MM-DD>': 'the valuation date, for a file with dates of issue',
  '--date-order <order>': {
    help: 'whether the day or the month comes first',
    choices: ['dmy', 'mdy'],
  },
  '--decimal <mark>': {
    help: 'the decimal mark, if the file does not show it',
    choices: ['point', 'comma'],
  },
} as const;

type PolicyFlags = Given<typeof POLICY_FLAGS> & { readonly set?: readonly string[] };

function described({ sheet, columns, notes }: PolicyReading): string {
  const used = columns.filter(({ readAs }) => readAs);
  const width = Math.max(...used.map(({ heading }) => heading.length));
  const headings = used.every(({ heading, readAs }) => heading === readAs)
    ? [`Columns read: ${used.map(({ heading }) => heading).join(', ')}.`]
    : used.map(
        ({ heading, readAs, meaning }) =>
          `${heading.padEnd(width)}  read as ${readAs}${meaning ? ` (${meaning})` : ''}`,
      );
  return [...(sheet === undefined ? [] : [`Sheet: ${sheet}`]), ...headings, ...notes]
    .map(printable)
    .join('\n');
}

function hasImprovement(scenario: unknown): boolean {
  const holder = fields.entryOf(scenario, 'holder');
  return [holder, fields.entryOf(holder, 'spouse')].some(
    (life) => (fields.entryOf(life, 'improvement') ?? 'none') !== 'none',
  );
}

/** The dotted keys that a value sets, each with its value. */
const leavesOf = ([key, value]: [string, unknown]): [string, unknown][] =>
  fields.isRecord(value) && Object.keys(value).length > 0
    ? Object.entries(value).flatMap(([inner, entry]) => leavesOf([`${key}.${inner}`, entry]))
    : [[key, value]];

/** Whether a policy that gives `key` undoes a value that was set. */
function undoes(key: string, [setKey, value]: [string, unknown]): boolean {
  const [own, set] = [key, setKey].map((each) => `${each.toLowerCase()}.`);
  const picksOtherTable =
    own.replace(/sex\.$/, 'mortality.') === set && /^dav2004r-/i.test(String(value));
  return set.startsWith(own) || (own.startsWith(set) && !fields.isRecord(value)) || picksOtherTable;
}

/** A policy's own cell goes before the scenario, and so before a --set, which changes the scenario. */
function overridden({ columns }: PolicyReading, set: readonly string[] = []): string[] {
  const fromDates: Record<string, string[]> = {
    birthDate: ['age'],
    issueDate: ['time', 'issueYear'],
  };
  return set.flatMap((text) => {
    const leaves = Object.entries(assignments('--set', [text])).flatMap(leavesOf);
    return columns.flatMap(({ heading, readAs }) => {
      const keys = readAs ? (fromDates[readAs] ?? [readAs]).map(scenarioKeyOf) : [];
      if (!keys.some((key) => leaves.some((leaf) => undoes(key, leaf)))) return [];
      const field = readAs === 'issueDate' ? 'issueYear' : readAs;
      const isNeeded = leaves.some(([key]) =>
        /^(holder\.age|state\.(time|account|benefitBase))$/i.test(key),
      );
      return `the column "${heading}" overrides --set ${text} wherever it has a value.${isNeeded ? '' : ` To use the flag for every policy, add --map ${field}=.`}`;
    });
  });
}

/** `reading` goes into the JSON document, and `description` above the text. */
export async function policiesFrom(
  path: string,
  { map = [], set, sheet, date, dateOrder, decimal }: PolicyFlags,
  scenario: unknown,
  terminal: Terminal,
): Promise<{ policies: Record<string, unknown>[]; reading: PolicyReading; description: string }> {
  const { policies, reading: read } = await readPolicies(path, {
    map: headingMap(map),
    sheet,
    date,
    dateOrder,
    decimal: decimal && (decimal === 'comma' ? ',' : '.'),
    improved: hasImprovement(scenario),
    contract: fields.entryOf(scenario, 'contract'),
    interruptible: terminal.interruptible,
  }).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(printable(error.message)) : error;
  });
  const reading = { ...read, warnings: [...read.warnings, ...overridden(read, set)] };
  terminal.warn(reading.warnings.map(printable));
  return { policies, reading, description: described(reading) };
}
