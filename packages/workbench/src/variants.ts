/** The rows of a sweep or a portfolio as changes to a base scenario, with their mortality files read. */
import { fields, validateScenario, withOverrides, type Scenario } from '@gmxb/model';

export type Changes = Readonly<Record<string, unknown>>;

/** Replaces the files that a scenario names by their contents. Only the caller's thread has one. */
export type FileReader = (scenario: unknown) => Promise<unknown>;

export interface Variants {
  /** It names no file. */
  readonly base: unknown;
  /** The base, validated. Absent if the rows choose the mortality, since it may be incomplete without them. */
  readonly checked?: Scenario;
  /** The base with its files read and no row's changes. */
  alone(): Promise<unknown>;
  /** Changes to `base` that have the same effect and name no file. */
  resolve(changes: Changes): Promise<Changes>;
}

const CHOOSES_MORTALITY =
  /^holder(\.sex|\.mortality(\.(fe)?male)?(\.(file|column|year|sheet|law))?)?$/i;
const depthOf = (key: string): number => key.split('.').length;

/** A row's sex picks its own half of the built-in table, whichever half the base names. */
function forEitherSex(scenario: unknown, choices: Changes): unknown {
  const mortality = fields.entryOf(fields.entryOf(scenario, 'holder'), 'mortality');
  return fields.entryOf(choices, 'holder.sex') &&
    typeof mortality === 'string' &&
    /^\s*dav2004r-(fe)?male\s*$/i.test(mortality)
    ? withOverrides(scenario, { 'holder.mortality': 'dav2004r' })
    : scenario;
}

/** `keys` are those that any row changes. */
export async function variantsOf(
  input: unknown,
  keys: readonly string[],
  readFiles: FileReader = (scenario) => Promise.resolve(scenario),
): Promise<Variants> {
  const chosenByRows = keys.some((key) => CHOOSES_MORTALITY.test(key));
  const base = chosenByRows ? withOverrides(input, { holder: null }) : await readFiles(input);
  const holders = new Map<string, Promise<unknown>>();
  const holderWith = async (choices: Changes): Promise<unknown> =>
    fields.entryOf(await readFiles(withOverrides(forEitherSex(input, choices), choices)), 'holder');

  return {
    base,
    checked: chosenByRows ? undefined : validateScenario(base),
    alone: () => readFiles(input),
    async resolve(changes) {
      // A whole section goes first, or it would undo a change to one of its keys.
      const entries = Object.entries(changes).sort(([a], [b]) => depthOf(a) - depthOf(b));
      if (!chosenByRows) return Object.fromEntries(entries);
      const choices = Object.fromEntries(entries.filter(([key]) => CHOOSES_MORTALITY.test(key)));
      const key = JSON.stringify(choices);
      if (!holders.has(key)) holders.set(key, holderWith(choices));
      return {
        holder: await holders.get(key),
        ...Object.fromEntries(entries.filter(([key]) => !(key in choices))),
      };
    },
  };
}
