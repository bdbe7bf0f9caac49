/** Turns the caller's choice of a model and a start into a search. */
import {
  fields,
  FUND_MODELS,
  fundField,
  fundProcess,
  InputError,
  matchWord,
  suggest,
  type Bounds,
  type Fund,
  type FundModel,
  type FundProcess,
  type Search,
} from '@gmxb/model';
import { hasTransform } from './transform.ts';

export interface ModelChoice {
  /** gbm, merton, kou, heston, bates, regime-switching, or a plugin's model. */
  readonly model: string;
  /** How many regimes `regime-switching` has; 2 by default. */
  readonly regimes?: number;
  /** Some or all of the fund's keys, to search from as well. A plugin's model needs them all. */
  readonly start?: object;
}

export type Plan = ReturnType<typeof planOf>;

const ANY_START = { min: -1e9, max: 1e9 };

/** A parameter is searched in a coordinate in which a move of 1 is a large change. */
const toCoordinate = ({ scale }: Bounds, value: number): number =>
  scale ? Math.asinh(value / scale) : Math.log(value);
const fromCoordinate = ({ scale }: Bounds, coordinate: number): number =>
  scale ? scale * Math.sinh(coordinate) : Math.exp(coordinate);

const within = ({ lowest, highest }: Bounds, value: number): number =>
  Math.min(Math.max(value, lowest), highest);

export const pointOf = ({ parameters }: Plan, values: readonly number[]): number[] =>
  parameters.map((bounds, k) => toCoordinate(bounds, values[k]));
export const valuesAt = ({ parameters }: Plan, point: readonly number[]): number[] =>
  parameters.map((bounds, k) => within(bounds, fromCoordinate(bounds, point[k])));

/** The built-in models whose process has something. */
const modelsWith = (has: (process: FundProcess) => unknown): string[] =>
  Object.entries(FUND_MODELS)
    .filter(([model, { typical }]) =>
      has(fundProcess(fields.read(fundField, { model, ...typical }, model))),
    )
    .map(([model]) => model);

export const calibratedModels = (): string[] => modelsWith(hasTransform);

function modelNamed(typed: unknown, own: readonly FundModel[]): string {
  const known = [...calibratedModels(), ...own.map(({ name }) => name)];
  const others = modelsWith((process) => !hasTransform(process));
  const refused = typeof typed === 'string' && matchWord(typed, others);
  if (refused)
    throw new InputError(
      `model: ${refused} cannot be calibrated, since gmxb has no characteristic function for it. The choices are ${known.join(', ')}.`,
    );
  return fields.read(fields.word(known), typed, 'model');
}

/** By names such as `switching[0][1]`, whether they were nested, dotted or written so. */
function flattened(value: unknown, name = '', depth = 0): [string, unknown][] {
  if (typeof value !== 'object' || value === null || depth > 3)
    return value === undefined ? [] : [[name.slice(1).replace(/\.(\d+)/g, '[$1]'), value]];
  return Object.entries(value).flatMap(([key, entry]) =>
    flattened(entry, `${name}.${key}`, depth + 1),
  );
}

/** The values that the caller gave for any of these parameters. */
function startValues(entries: [string, unknown][], names: readonly string[]): Map<string, number> {
  const values = new Map<string, number>();
  for (const [typed, value] of entries) {
    const name = matchWord(typed, names);
    if (!name)
      throw new InputError(`start: ${fields.show(typed)} is not fitted. ${suggest(typed, names)}`);
    values.set(name, fields.numberIn(ANY_START, value, `start.${name}`));
  }
  return values;
}

/** Only the start tells how large a plugin's parameters are. */
function searchOfOwn({ keys }: FundModel, entries: [string, unknown][]): Search {
  const given = startValues(entries, keys);
  const missing = keys.filter((key) => !given.has(key));
  if (missing.length > 0)
    throw new InputError(
      `start: a plugin's model needs a value to start from for each key. Give ${missing.join(', ')}, as in --start ${missing[0]}=1.`,
    );
  const bounds = { lowest: ANY_START.min, highest: ANY_START.max };
  const parameters = [...given].map(([name, x]) => ({
    name,
    ...bounds,
    scale: Math.abs(x) || 0.1,
  }));
  return { parameters, starts: () => [] };
}

/** `level` is the quotes' usual volatility. Of the `starts`, the caller's comes first. */
export function planOf(choice: ModelChoice, ownModels: readonly FundModel[], level: number) {
  const model = modelNamed(choice.model, ownModels);
  if (choice.start !== undefined && !fields.isRecord(choice.start))
    throw new InputError(
      `start: found ${fields.show(choice.start)}; expected keys of the fund with their values.`,
    );
  const switching = modelsWith(({ regimes }) => regimes);
  if (choice.regimes !== undefined && !switching.includes(model))
    throw new InputError(
      `regimes: only ${switching.join(' or ')} has them, and the model is ${model}.`,
    );
  const entries = flattened(choice.start).filter(([name]) => !matchWord(name, ['model']));
  const own = ownModels.find(({ name }) => name === model);
  const search = own ? searchOfOwn(own, entries) : FUND_MODELS[model].search(choice);
  const { parameters } = search;
  const names = parameters.map(({ name }) => name);
  const free = entries.filter((entry) => !search.isFixed?.(...entry));
  const given = startValues(free, names);

  const keysFrom = (values: readonly number[]): object =>
    search.keysFrom?.(values) ?? Object.fromEntries(names.map((name, k) => [name, values[k]]));
  const fundFrom = (values: readonly number[]) => ({ model, ...keysFrom(values) }) as Fund;
  const bounded = (values: readonly number[]): number[] =>
    values.map((value, k) => within(parameters[k], value));

  const starts = search.starts(level).map(bounded);
  if (given.size > 0 || starts.length === 0) {
    const values = names.map((name, k) => given.get(name) ?? starts[0][k]);
    fundProcess(fields.readAt('start', fundField, fundFrom(values)));
    starts.unshift(bounded(values));
  }
  return { model, parameters, starts, fundFrom };
}
