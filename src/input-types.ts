/** How the library's functions type their arguments. */
import type { Plugin } from '@gmxb/workbench';
import type { Amount, ScenarioInput, SuiteInput } from './inputs.generated.ts';

type RequiredKeys<Spec> = {
  [Key in keyof Spec]-?: undefined extends Spec[Key] ? never : Key;
}[keyof Spec];

/** Each of these sums up a union of answers. */
type All<Answers> = false extends Answers ? false : true;
type Some<Answers> = true extends Answers ? true : false;
type Is<Given, Spec> = [Given] extends [Spec] ? true : false;

type FitsEachKey<Given, Spec> = {
  [Key in keyof Given]-?: Key extends keyof Spec
    ? Fits<Given[Key], Spec[Key]>
    : Is<Given[Key], undefined>;
}[keyof Given];

type FitsSection<Given, Spec> = Spec extends readonly unknown[]
  ? false
  : Some<Is<string, keyof Given> | Is<keyof Given, never>> extends true
    ? true
    : Is<RequiredKeys<Spec>, keyof Given> extends true
      ? All<FitsEachKey<Given, Spec>>
      : false;

type FitsList<Entry, Spec> = Spec extends readonly (infer Wanted)[] ? Fits<Entry, Wanted> : false;

/** An answer for each type that `Given` may have. */
type FitsEach<Given, Spec> = Given extends readonly (infer Entry)[]
  ? Some<FitsList<Entry, Spec>>
  : Given extends object
    ? Some<FitsSection<Given, Extract<Spec, object>>>
    : Some<Is<Given, Spec> | (string extends Given ? (Spec extends string ? true : false) : false)>;

/** Whether a value could be a `Spec`. What the compiler does not know, such as an `unknown` or a `string`, is left to validation. */
type Fits<Given, Spec> = unknown extends Given ? true : All<FitsEach<Given, Spec>>;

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

export type WithPlugins<Options> = Options & { readonly plugins: readonly Plugin[] };

export interface ScenarioFunction<Options, Result> {
  <const Given>(
    scenario: Checked<Given, PluginScenarioInput>,
    options: WithPlugins<Options>,
  ): Promise<Result>;
  <const Given>(scenario: Checked<Given, ScenarioInput>, options?: Options): Promise<Result>;
}

export interface RowsFunction<Options, Result> {
  <const Given>(
    scenario: Checked<Given, Incomplete<PluginScenarioInput>>,
    options: WithPlugins<Options>,
  ): Promise<Result>;
  <const Given>(
    scenario: Checked<Given, Incomplete<ScenarioInput>>,
    options: Options,
  ): Promise<Result>;
}
