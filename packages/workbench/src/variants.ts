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

/** The keys that decide which files are read, and how. */
const CHOOSES_MORTALITY =
  /^holder(\.spouse)?(\.sex|\.mortality(\.(fe)?male)?(\.(file|column|year|sheet|law))?|\.improvement(\..+)?)?$/i;
/** The base may be incomplete without these. */
const COMPLETES_LIVES = /^holder\.(issueYear$|spouse\.)/i;
const OF_SPOUSE = /^holder\.spouse\./i;
const depthOf = (key: string): number => key.split('.').length;
const entryAt = (scenario: unknown, key: string): unknown =>
  key.split('.').reduce(fields.entryOf, scenario);

/** A row's sex picks its own half of the built-in table, whichever half the base names. */
const forEitherSex = (scenario: unknown, choices: Changes): unknown =>
  ['holder', 'holder.spouse'].reduce((result, life) => {
    const mortality = entryAt(result, `${life}.mortality`);
    return fields.entryOf(choices, `${life}.sex`) &&
      typeof mortality === 'string' &&
      /^\s*dav2004r-(fe)?male\s*$/i.test(mortality)
      ? withOverrides(result, { [`${life}.mortality`]: 'dav2004r' })
      : result;
  }, scenario);

/** A spouse that only a row gives takes the holder's mortality as the base sets it, or else as the row does. */
function withSpouse(scenario: unknown, choices: Changes): unknown {
  if (entryAt(scenario, 'holder.spouse')) return scenario;
  const spouse = ['mortality', 'mortalityMultiple', 'improvement'].map((name) => {
    const key = `holder.${name}`;
    return [
      name,
      entryAt(scenario, key) ?? entryAt(withOverrides(scenario, choices), key),
    ] as const;
  });
  return withOverrides(scenario, { 'holder.spouse': Object.fromEntries(spouse) });
}

/** `keys` are those that any row changes. */
export async function variantsOf(
  input: unknown,
  keys: readonly string[],
  readFiles: FileReader = (scenario) => Promise.resolve(scenario),
): Promise<Variants> {
  const chosenByRows = keys.some((key) => CHOOSES_MORTALITY.test(key) || COMPLETES_LIVES.test(key));
  const base = chosenByRows ? withOverrides(input, { holder: null }) : await readFiles(input);
  const holders = new Map<string, Promise<unknown>>();
  async function holderWith(choices: Changes, hasSpouse: boolean): Promise<unknown> {
    const scenario = forEitherSex(hasSpouse ? withSpouse(input, choices) : input, choices);
    return fields.entryOf(await readFiles(withOverrides(scenario, choices)), 'holder');
  }

  return {
    base,
    checked: chosenByRows ? undefined : validateScenario(base),
    alone: () => readFiles(input),
    async resolve(changes) {
      // A whole section goes first, or it would undo a change to one of its keys.
      const entries = Object.entries(changes).sort(([a], [b]) => depthOf(a) - depthOf(b));
      if (!chosenByRows) return Object.fromEntries(entries);
      const choices = Object.fromEntries(entries.filter(([key]) => CHOOSES_MORTALITY.test(key)));
      const hasSpouse = entries.some(([key]) => OF_SPOUSE.test(key));
      const key = JSON.stringify([choices, hasSpouse]);
      if (!holders.has(key)) holders.set(key, holderWith(choices, hasSpouse));
      return {
        holder: await holders.get(key),
        ...Object.fromEntries(entries.filter(([key]) => !(key in choices))),
      };
    },
  };
}
