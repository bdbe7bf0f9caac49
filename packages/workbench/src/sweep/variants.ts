/** The rows of a sweep or a portfolio as changes to a base scenario, with their files read. */
import { fields, validateScenario, withOverrides } from '@gmxb/model';
import { once } from '@gmxb/numerics';

export type Changes = Readonly<Record<string, unknown>>;

/** Replaces the files that a scenario names by their contents. Only the caller's thread has one. */
export type FileReader = (scenario: unknown) => Promise<unknown>;

export type Variants = Awaited<ReturnType<typeof variantsOf>>;

/** The keys that decide which files are read, and how. */
const CHOOSES_MORTALITY =
  /^holder(\.spouse)?(\.sex|\.mortality(\.(fe)?male)?(\.(file|column|year|sheet|law))?|\.improvement(\..+)?)?$/i;
/** The base may be incomplete without these. */
const COMPLETES_LIVES = /^holder\.(issueYear$|spouse\.)/i;
const CHOOSES_CURVE =
  /^market(\.rate(\.(file|column|sheet|tenors|unit|kind|couponsPerYear|compounding|curve|initial))?)?$/i;
const OF_CURVE_FILE = /^market\.rate\.(file|column|sheet|tenors|unit|kind|couponsPerYear)$/i;
const OF_SPOUSE = /^holder\.spouse\./i;
const isSection = ([, value]: [string, unknown]): boolean => fields.isRecord(value);
const depthOf = (key: string): number => key.split('.').length;

/** A row's sex picks its own half of the built-in table, whichever half the base names. */
const forEitherSex = (scenario: unknown, choices: Changes): unknown =>
  ['holder', 'holder.spouse'].reduce((result, life) => {
    const mortality = fields.entryAt(result, `${life}.mortality`);
    return fields.entryOf(choices, `${life}.sex`) &&
      typeof mortality === 'string' &&
      /^\s*dav2004r-(fe)?male\s*$/i.test(mortality)
      ? withOverrides(result, { [`${life}.mortality`]: 'dav2004r' })
      : result;
  }, scenario);

/** A spouse that only a row gives takes the holder's mortality as the base sets it, or else as the row does. */
function withSpouse(scenario: unknown, choices: Changes): unknown {
  if (fields.entryAt(scenario, 'holder.spouse')) return scenario;
  const ofHolder = (key: string): unknown =>
    fields.entryAt(scenario, key) ?? fields.entryAt(withOverrides(scenario, choices), key);
  const names = ['mortality', 'mortalityMultiple', 'improvement'];
  const spouse = Object.fromEntries(names.map((name) => [name, ofHolder(`holder.${name}`)]));
  return withOverrides(scenario, { 'holder.spouse': spouse });
}

const namesCurveFile = (scenario: unknown): boolean =>
  Boolean(fields.entryAt(scenario, 'market.rate.file'));

/** Replaces the changes that choose a curve by the rate that they give. Each choice is read once. */
function curveResolver(input: unknown, always: boolean, readFiles: FileReader) {
  const market = fields.entryOf(input, 'market');
  const read = once(
    async (scenario: unknown) => fields.entryAt(await readFiles(scenario), 'market.rate'),
    JSON.stringify,
  );
  return async (entries: [string, unknown][]): Promise<[string, unknown][]> => {
    const choices = entries.filter(([key]) => CHOOSES_CURVE.test(key));
    const sections = withOverrides({}, Object.fromEntries(choices.filter(isSection)));
    if (!always && !namesCurveFile(sections)) return entries;
    const rate = await read(withOverrides({ market }, Object.fromEntries(choices)));
    return [
      ...choices.filter(([key]) => depthOf(key) === 1),
      ['market.rate', rate],
      ...entries.filter((entry) => !choices.includes(entry)),
    ];
  };
}

/** `keys` are those that any row changes. */
export async function variantsOf(
  input: unknown,
  keys: readonly string[],
  readFiles: FileReader = (scenario) => Promise.resolve(scenario),
) {
  const chosenByRows = keys.some((key) => CHOOSES_MORTALITY.test(key) || COMPLETES_LIVES.test(key));
  const curveByRows = keys.some((key) =>
    (namesCurveFile(input) ? CHOOSES_CURVE : OF_CURVE_FILE).test(key),
  );
  const shared = withOverrides(input, {
    ...(chosenByRows && { holder: null }),
    ...(curveByRows && { 'market.rate': null }),
  });
  const base = chosenByRows && !namesCurveFile(shared) ? shared : await readFiles(shared);
  const withCurve = curveResolver(input, curveByRows, readFiles);
  const holderWith = once(async ([choices, hasSpouse]: [Changes, boolean]) => {
    const scenario = forEitherSex(hasSpouse ? withSpouse(input, choices) : input, choices);
    const holder = fields.entryOf(withOverrides(scenario, choices), 'holder');
    return fields.entryOf(await readFiles({ holder }), 'holder');
  }, JSON.stringify);

  return {
    /** It names no file. */
    base,
    /** The base, validated. Absent if the rows choose the mortality or the curve, since it may be incomplete without them. */
    checked: chosenByRows || curveByRows ? undefined : validateScenario(base),
    /** The base with its files read and no row's changes. */
    alone: () => readFiles(input),
    /** Changes to `base` that have the same effect and name no file. */
    async resolve(changes: Changes): Promise<Changes> {
      // A whole section goes first, or it would undo a change to one of its keys.
      const entries = await withCurve(
        Object.entries(changes).sort(([a], [b]) => depthOf(a) - depthOf(b)),
      );
      if (!chosenByRows) return Object.fromEntries(entries);
      const choices = Object.fromEntries(entries.filter(([key]) => CHOOSES_MORTALITY.test(key)));
      const hasSpouse = entries.some(([key]) => OF_SPOUSE.test(key));
      const others = Object.fromEntries(entries.filter(([key]) => !(key in choices)));
      return { holder: await holderWith([choices, hasSpouse]), ...others };
    },
  };
}
