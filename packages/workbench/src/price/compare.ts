import { fields, InputError, validateScenario } from '@gmxb/model';
import type { Estimate, Family, RunOptions } from '@gmxb/pricer';
import { fairFee, type FeeResult } from '../solve/solve-for.ts';
import {
  familyOf,
  methodsFor,
  namingOnly,
  noMethodFor,
  ownMethods,
  skippedFor,
  type MethodChoice,
  type Skipped,
} from '../methods/methods.ts';
import { price, type PriceResult } from './price.ts';

/** What gives each quantity. */
export const SOLVERS = { value: price, fee: fairFee };
export type Quantity = keyof typeof SOLVERS;
type ResultOf<Of extends Quantity> = Of extends 'fee' ? FeeResult : PriceResult;

export const readQuantity = (quantity: unknown = 'value'): Quantity =>
  fields.read(fields.word(['value', 'fee']), quantity, 'quantity');

export interface CompareOptions<Compared extends Quantity = Quantity>
  extends RunOptions, MethodChoice {
  /** Values (the default) or fair fees. */
  readonly quantity?: Compared;
}

export interface CompareResult<Result = PriceResult | FeeResult> {
  /** `distance` is from the result with the smallest error. */
  readonly results: readonly (Result & { readonly distance: number; readonly family: Family })[];
  readonly skipped: readonly Skipped[];
  /** Whether every two results are within the sum of their errors. */
  readonly agree: boolean;
  /** The pairs of methods that are not. */
  readonly disagreements: readonly (readonly [string, string])[];
  /** The one method that is in every such pair, if there is just one. The others then agree. */
  readonly oddOneOut?: string;
  /** Whether they agree and are of at least two families. Methods of one family share too much code to confirm each other. */
  readonly confirmed: boolean;
}

export const estimateOf = (result: PriceResult | FeeResult): Estimate => ({
  value: 'fee' in result ? result.fee : result.value,
  error: result.error,
});

const agreeing = (a: Estimate, b: Estimate): boolean =>
  Math.abs(a.value - b.value) <= a.error + b.error;

/** Runs every method that supports the scenario, the user's own included. */
export async function compare<Compared extends Quantity = 'value'>(
  input: unknown,
  { quantity, ...options }: CompareOptions<Compared> = {},
): Promise<CompareResult<ResultOf<Compared>>> {
  const scenario = validateScenario(input);
  const solve = SOLVERS[readQuantity(quantity)];
  const { able, skipped } = methodsFor(scenario);
  able.push(...ownMethods(options));
  if (able.length === 0) throw noMethodFor(skipped);

  const results: (PriceResult | FeeResult)[] = [];
  const refusals: InputError[] = [];
  for (const { name: method } of able) {
    const onProgress: RunOptions['onProgress'] = ({ stage, fraction }) =>
      options.onProgress?.({ stage: `${method}: ${stage}`, fraction });
    try {
      results.push(await solve(scenario, { ...namingOnly(options), method, onProgress }));
    } catch (error) {
      skipped.push(skippedFor(method, error));
      refusals.push(error as InputError);
    }
  }
  if (results.length === 0) throw refusals[0];
  return comparisonOf(results as ResultOf<Compared>[], skipped);
}

/** Of at least one result. */
export function comparisonOf<Result extends PriceResult | FeeResult>(
  results: readonly Result[],
  skipped: readonly Skipped[],
): CompareResult<Result> {
  const estimates = results.map(estimateOf);
  const best = estimates.reduce((a, b) => (b.error < a.error ? b : a));
  const names = results.map(({ method }) => method);
  const disagreements = names.flatMap((name, i) =>
    names.flatMap((other, j) =>
      j > i && !agreeing(estimates[i], estimates[j]) ? [[name, other] as const] : [],
    ),
  );
  const [agree, families] = [disagreements.length === 0, names.map(familyOf)];
  const inEvery = names.filter((name) => disagreements.every((pair) => pair.includes(name)));
  return {
    results: results.map((result, i) => ({
      ...result,
      distance: estimates[i].value - best.value,
      family: families[i],
    })),
    skipped,
    agree,
    disagreements,
    ...(!agree && inEvery.length === 1 && { oddOneOut: inEvery[0] }),
    confirmed: agree && new Set(families).size > 1,
  };
}
