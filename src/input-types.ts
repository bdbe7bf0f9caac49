/** How the library's functions type their first argument. */
import type { Amount, ScenarioInput, SuiteInput } from './inputs.generated.ts';

type RequiredKeys<Spec> = {
  [Key in keyof Spec]-?: undefined extends Spec[Key] ? never : Key;
}[keyof Spec];

type FitsKeys<Given, Spec> = string extends keyof Given
  ? true
  : [keyof Given] extends [never]
    ? true
    : [RequiredKeys<Spec>] extends [keyof Given]
      ? false extends {
          [Key in keyof Given]-?: Key extends keyof Spec
            ? Fits<Given[Key], Spec[Key]>
            : Given[Key] extends undefined
              ? true
              : false;
        }[keyof Given]
        ? false
        : true
      : false;

type FitsOne<Given, Spec> = Spec extends unknown
  ? Given extends readonly (infer Entry)[]
    ? Spec extends readonly (infer Expected)[]
      ? Fits<Entry, Expected>
      : false
    : Given extends object
      ? Spec extends readonly unknown[]
        ? false
        : Spec extends object
          ? FitsKeys<Given, Spec>
          : false
      : Given extends Spec
        ? true
        : string extends Given
          ? Spec extends string
            ? true
            : false
          : false
  : never;

/** Whether a value could be a `Spec`. What the compiler does not know, such as an `unknown` or a `string`, is left to validation. */
type Fits<Given, Spec> = unknown extends Given
  ? true
  : false extends (
        Given extends unknown ? (true extends FitsOne<Given, Spec> ? true : false) : never
      )
    ? false
    : true;

/** A `Spec`, or anything that is not known to differ from one. */
export type Checked<Given, Spec> = Spec | (Fits<Given, Spec> extends true ? Given : never);

/** The rows of a sweep or a portfolio may complete their scenario. */
export type Incomplete<Spec> = Spec extends readonly unknown[]
  ? Spec
  : Spec extends object
    ? { readonly [Key in keyof Spec]?: Incomplete<Spec[Key]> }
    : Spec;

/** A section that `Tag` names, with keys that only a plugin knows. */
type Named<Tag extends string> = { readonly [Key in Tag]: string } & {
  readonly [key: string]: unknown;
};

type Holder = NonNullable<ScenarioInput['holder']>;

/** With plugins, the contract, the behaviour and the fund may be any, and a state has its contract's bases. */
export interface PluginScenarioInput {
  readonly contract: ScenarioInput['contract'] | Named<'type'>;
  readonly holder?:
    | (Omit<Holder, 'behaviour'> & {
        readonly behaviour?: Holder['behaviour'] | Named<'name'> | (string & {});
      })
    | null;
  readonly market: Omit<ScenarioInput['market'], 'fund'> & { readonly fund: Named<'model'> };
  readonly state?: {
    readonly time: Amount;
    readonly account: Amount;
    readonly [base: string]: unknown;
  } | null;
}

export interface PluginSuiteInput extends Omit<SuiteInput, 'scenarios'> {
  readonly scenarios: Readonly<Record<string, PluginScenarioInput>>;
}
