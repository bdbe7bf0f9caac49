/** What a fund model's file declares. Validation, Greeks, calibration and the page's form are all made from it. */
import type { Movable } from '../movable.ts';
import {
  number,
  positive,
  readNumber,
  section,
  word,
  type Field,
  type Range,
} from '../scenario/fields.ts';
import type { FundProcess } from './process.ts';

export interface FundDefinition<Keys> {
  readonly field: Field<Keys>;
  process(keys: Keys): FundProcess;
  /** An ordinary fund of this model, as it would be written, without its name. */
  readonly typical: object;
  /** What to change, for a message that the upper tail is too heavy. */
  readonly thinnerTail: string;
  vega(keys: Keys): VegaKey;
  /** Both are as the caller of a calibration gave them. */
  search(choice: { readonly regimes?: unknown; readonly start?: unknown }): Search;
}

/** The key that vega moves. */
export interface VegaKey extends Movable {
  readonly key: string;
  readonly measures: 'volatility' | 'variance';
}

/** Bounds within a key's range. Its logarithm is searched; or, with a `scale`, the key itself within about that of zero. */
export interface Bounds {
  readonly lowest: number;
  readonly highest: number;
  readonly scale?: number;
}

/** What a calibration fits, and where it starts. */
export interface Search {
  readonly parameters: readonly (Bounds & { readonly name: string })[];
  /** Values of the parameters, for quotes whose usual volatility is `level`. */
  starts(level: number): number[][];
  /** The fund's keys, where they are not simply the parameters. */
  keysFrom?(values: readonly number[]): object;
  /** Whether a fund given as a start may hold this, though it is not fitted. */
  isFixed?(name: string, value: unknown): boolean;
}

/** A key that is one number. */
export interface Parameter {
  readonly description: string;
  readonly range: Range;
  readonly typical: number | `${number}%`;
  readonly fitted: Bounds;
  /** On the one key that vega moves: what that key is, on the valuation date. */
  readonly vega?: VegaKey['measures'];
}

export const fieldOf = ({ range, description }: Parameter): Field<number> =>
  (range.above === 0 ? positive(range) : number(range)).describe(description);

export type Values<Parameters> = { readonly [Key in keyof Parameters]: number };

/** A model whose every key is one number. */
export function fundModel<const Name extends string, Key extends string>(model: {
  readonly name: Name;
  readonly description: string;
  readonly parameters: Readonly<Record<Key, Parameter>>;
  readonly process: (keys: Readonly<Record<NoInfer<Key>, number>>) => FundProcess;
  readonly thinnerTail: string;
  /** For quotes whose usual volatility is `level`. A key that is left out starts at its typical value, or vega's at that level. */
  readonly starts?: (level: number) => Partial<Record<NoInfer<Key>, number>>[];
}): FundDefinition<{ readonly model: Name } & Readonly<Record<Key, number>>> {
  const parameters = Object.entries(model.parameters) as [Key, Parameter][];
  const byKey = <Value>(of: (parameter: Parameter) => Value): Record<string, Value> =>
    Object.fromEntries(parameters.map(([key, parameter]) => [key, of(parameter)]));
  const moved = parameters.filter(([, { vega }]) => vega);
  if (moved.length !== 1) throw new Error(`${model.name}: vega must move exactly one key.`);
  const [key, { range, vega: measures = 'volatility' }] = moved[0];
  const least = range.min ?? range.above ?? 0;
  const usual = ({ vega, typical }: Parameter, level: number): number =>
    vega ? level ** (vega === 'variance' ? 2 : 1) : readNumber(typical);
  return {
    field: section({
      model: word([model.name]).describe(model.description),
      ...byKey(fieldOf),
    }) as Field<{ model: Name } & Record<Key, number>>,
    process: model.process,
    typical: byKey(({ typical }) => typical),
    thinnerTail: model.thinnerTail,
    vega: (keys) => ({ key, measures, at: keys[key], least, most: range.max, movedTo: Number }),
    search: () => ({
      parameters: parameters.map(([name, { fitted }]) => ({ name, ...fitted })),
      starts: (level) =>
        (model.starts?.(level) ?? [undefined]).map((start) =>
          parameters.map(([name, parameter]) => start?.[name] ?? usual(parameter, level)),
        ),
    }),
  };
}
