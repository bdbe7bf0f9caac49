/** The rows of a sweep or a portfolio as changes to a base scenario, with their files read. */
import { fields, validateScenario, withOverrides, type Scenario } from '@gmxb/model';
import { once } from '@gmxb/numerics';

export type Changes = Readonly<Record<string, unknown>>;

/** Replaces the files that a scenario names by their contents. Only the caller's thread has one. */
export type FileReader = (scenario: unknown) => Promise<unknown>;

export interface Variants {
  /** It names no file. */
  readonly base: unknown;
  /** The base, validated. Absent if the rows choose the mortality or the curve, since it may be incomplete without them. */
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
  const spouse = ['mortality', 'mortalityMultiple', 'improvement'].map((name) => {
    const key = `holder.${name}`;
    return [
      name,
      fields.entryAt(scenario, key) ?? fields.entryAt(withOverrides(scenario, choices), key),
    ] as const;
  });
  return withOverrides(scenario, { 'holder.spouse': Object.fromEntries(spouse) });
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
    if (
      !always &&
      !namesCurveFile(withOverrides({}, Object.fromEntries(choices.filter(isSection))))
    )
      return entries;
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
): Promise<Variants> {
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
  const holders = new Map<string, Promise<unknown>>();
  async function holderWith(choices: Changes, hasSpouse: boolean): Promise<unknown> {
    const scenario = forEitherSex(hasSpouse ? withSpouse(input, choices) : input, choices);
    const holder = fields.entryOf(withOverrides(scenario, choices), 'holder');
    return fields.entryOf(await readFiles({ holder }), 'holder');
  }

  return {
    base,
    checked: chosenByRows || curveByRows ? undefined : validateScenario(base),
    alone: () => readFiles(input),
    async resolve(changes) {
      // A whole section goes first, or it would undo a change to one of its keys.
      const entries = await withCurve(
        Object.entries(changes).sort(([a], [b]) => depthOf(a) - depthOf(b)),
      );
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
