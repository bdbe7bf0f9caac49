/** The value of any numeric key at which a contract is worth its premium, or its account if it is in force. */
import {
  fields,
  InputError,
  mortalityWarnings,
  numericKey,
  positionOf,
  validateScenario,
  type NumericKey,
  type Scenario,
} from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { missedTolerance } from '@gmxb/pricer';
import { fairFee, fixesGrid } from './fair-fee.ts';
import { domainOf, oneStepAway, RATE_UNIT } from './key-domain.ts';
import { rootOfKey, type KeySearch, type Root } from './key-root.ts';
import { brief, noFairValue, sizeOf } from './no-fair-value.ts';
import type { Domain } from './outward-search.ts';
import { requestOf, type PriceOptions, type Request } from '../methods/request.ts';
import { tightestShare } from './root-bracket.ts';
import { varied } from '../sweep/vary.ts';

export interface SolveOptions extends PriceOptions {
  /** The dotted key to solve for, such as `contract.withdrawalRate`. */
  readonly for?: string;
  /** Another name for `for`. */
  readonly key?: string;
}

export interface SolveResult {
  readonly key: string;
  readonly solution: number;
  /** A bound on the distance from a true solution. */
  readonly error: number;
  readonly method: string;
  readonly seconds: number;
  readonly warnings: readonly string[];
  /** The method's details of a valuation near the solution, and `slope`: the change in value less account per unit of the key. */
  readonly details: Readonly<Record<string, unknown>>;
}

/** Here `tolerance` applies to the solution. The search starts from the scenario's own value of the key. */
export async function solveFor(
  input: unknown,
  { for: wanted, key: alias, ...given }: SolveOptions = {},
): Promise<SolveResult> {
  const started = performance.now();
  const scenario = validateScenario(input);
  const key = numericKey(scenario, keyNamed(wanted, alias));
  if (key.name === 'contract.fee') {
    const { fee, ...rest } = await fairFee(scenario, given);
    return { key: key.name, solution: fee, ...rest };
  }

  const domain = domainOf(scenario, key);
  const request = requestOf(oneStepAway(scenario, key.name, domain), given);
  const scenarioAt = once((x: number) => varied(scenario, { [key.name]: x }));
  const root = await rootOfKey(searchOf(request, domain, scenarioAt));
  if (root.kind !== 'root') throw noFairValue(key.name, root, scenarioAt);

  const { pricer } = request;
  const solved = scenarioAt(root.x);
  const onGivenGrid = given.tolerance === undefined && fixesGrid(given, pricer.options);
  return {
    key: key.name,
    solution: root.x,
    error: root.error,
    method: pricer.name,
    seconds: (performance.now() - started) / 1000,
    warnings: [
      ...(onGivenGrid ? [] : missedTolerance(root.error, root.tolerance)),
      ...warningsOn(key, root, solved),
    ],
    details: { ...root.details, slope: root.slope * sizeOf(solved) },
  };
}

function keyNamed(wanted: unknown, alias: unknown): string {
  const key = wanted ?? alias;
  if (typeof key !== 'string') {
    const found = key === undefined ? 'missing' : `found ${fields.show(key)}`;
    throw new InputError(
      `for: ${found}; expected the key to solve for, such as contract.withdrawalRate.`,
    );
  }
  if (alias !== undefined && alias !== key)
    throw new InputError('for: given twice, as for and as key. Give one of them.');
  return key;
}

function searchOf(
  { pricer, options }: Request,
  domain: Domain,
  scenarioAt: (x: number) => Scenario,
): KeySearch {
  const surplusOf = (scenario: Scenario, value: number): number =>
    (value - positionOf(scenario).account) / sizeOf(scenario);
  // A key is found to as many digits as a fee of 1% is.
  const usualTolerance = (x: number): number =>
    (pricer.tolerances.fee / RATE_UNIT) *
    10 ** Math.floor(Math.log10(Math.max(Math.abs(x), domain.unit / 10, RATE_UNIT)));
  const tightening = Math.min((options.tolerance ?? Infinity) / usualTolerance(domain.start), 1);
  const roughValue = pricer.roughValue?.bind(pricer);
  return {
    domain,
    valueTolerance: pricer.tolerances.value,
    tightest: tightestShare(pricer) * pricer.tolerances.value * tightening,
    toleranceNear(x, slope) {
      // A key that hardly moves the value gives up a digit, to spare valuations far finer than usual.
      const affordable = (0.5 * pricer.tolerances.value) / Math.abs(slope);
      return (
        options.tolerance ??
        Math.min(Math.max(usualTolerance(x), affordable), 10 * usualTolerance(x))
      );
    },
    roughAt:
      roughValue &&
      (async (x) => surplusOf(scenarioAt(x), await roughValue(scenarioAt(x), options))),
    async valueAt(x, share) {
      const scenario = scenarioAt(x);
      const size = sizeOf(scenario);
      const { value, error, details } = await pricer.price(scenario, {
        ...options,
        tolerance: share * size,
      });
      return { x, surplus: surplusOf(scenario, value), error: error / size, details };
    },
  };
}

function* warningsOn(
  { name, replaces }: NumericKey,
  { others }: Root,
  solved: Scenario,
): Generator<string> {
  for (const { low, high } of others)
    yield `Another value of ${name} seems to be fair, between ${brief(low.x)} and ${brief(high.x)}. Set the key near there to find it.`;
  if (replaces)
    yield `${replaces.key} is ${replaces.value} in the scenario. Solving for ${name} replaces that.`;
  yield* mortalityWarnings(solved.holder);
  if (solved.state)
    yield `The policy is in force, so this is the ${name} at which its value equals its account.`;
}
