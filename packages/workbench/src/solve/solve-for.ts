/** The fee, or the value of any other numeric key, at which a contract is worth its premium, or its account if it is in force. */
import {
  fields,
  HIGHEST_FEE,
  InputError,
  numericKey,
  positionOf,
  scenarioWarnings,
  validateScenario,
  type NumericKey,
  type Scenario,
} from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { missedTolerance } from '@gmxb/pricer';
import { withoutCode } from '../methods/own-method.ts';
import { requestOf, type PriceOptions, type Request } from '../methods/request.ts';
import { now } from '../methods/time-limit.ts';
import { varied } from '../sweep/vary.ts';
import { domainOf, FEES, oneStepAway, RATE_UNIT, type Domain } from './key-domain.ts';
import { rootOfKey, type Root } from './key-root.ts';
import { brief, sizeOf, whyNotFair } from './no-fair-value.ts';
import type { KeySearch, Trial } from './root-bracket.ts';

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

export interface FeeResult extends Omit<SolveResult, 'key' | 'solution'> {
  readonly fee: number;
}

const FEE: NumericKey = { name: 'contract.fee', range: { max: HIGHEST_FEE } };

/** Here `tolerance` applies to the fee. The scenario's own fee is ignored. */
export async function fairFee(input: unknown, given: PriceOptions = {}): Promise<FeeResult> {
  const { solution, ...rest } = await solveKey(validateScenario(input), FEE, given);
  return { fee: solution, ...rest };
}

/** Here `tolerance` applies to the solution. The search starts from the scenario's own value of the key. */
export async function solveFor(
  input: unknown,
  { for: wanted, key: alias, ...given }: SolveOptions = {},
): Promise<SolveResult> {
  const scenario = validateScenario(input);
  const key = numericKey(scenario, keyNamed(wanted, alias));
  return { key: key.name, ...(await solveKey(scenario, key, given)) };
}

async function solveKey(scenario: Scenario, key: NumericKey, given: PriceOptions) {
  const started = now();
  const domain = key.name === FEE.name ? FEES : domainOf(scenario, key);
  const request = requestOf(oneStepAway(scenario, key.name, domain), given);
  const scenarioAt = once((x: number) => varied(scenario, { [key.name]: x }));
  const root = await rootOfKey(searchOf(request, domain, scenarioAt));
  if (root.kind !== 'root')
    throw new InputError(`${key.name}: ${whyNotFair(key.name, root, scenarioAt)}`);

  const { pricer } = request;
  const solved = scenarioAt(root.x);
  const onGivenGrid =
    given.tolerance === undefined && Object.keys(given).some((name) => name in pricer.options);
  return {
    solution: root.x,
    error: root.error,
    method: pricer.name,
    seconds: now() - started,
    warnings: [
      ...(onGivenGrid ? [] : missedTolerance(root.error, root.tolerance)),
      ...warningsOn(key, root, solved),
      ...withoutCode(pricer, scenario),
    ],
    details: { ...root.high.details, slope: root.slope * sizeOf(solved) },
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
  function trialOf(x: number, value: number, error = 0): Trial {
    const [{ account }, size] = [positionOf(scenarioAt(x)), sizeOf(scenarioAt(x))];
    const highest = domain.falls && x === domain.below.at(-1);
    return { x, surplus: (value - account) / size, error: error / size, highest };
  }
  // A key is found to as many digits as a fee of 1% is.
  const usualTolerance = (x: number): number =>
    (pricer.tolerances.fee / RATE_UNIT) *
    10 ** Math.floor(Math.log10(Math.max(Math.abs(x), domain.unit / 10, RATE_UNIT)));
  const tightening = Math.min((options.tolerance ?? Infinity) / usualTolerance(domain.start), 1);
  const roughValue = pricer.roughValue?.bind(pricer);
  return {
    domain,
    valueTolerance: pricer.tolerances.value,
    // The work of Monte Carlo grows much faster with precision than a grid's.
    tightest:
      (pricer.family === 'Monte Carlo' ? 0.03 : 0.001) * pricer.tolerances.value * tightening,
    toleranceOf({ x, slope }) {
      if (domain === FEES) return options.tolerance ?? pricer.tolerances.fee;
      // A key that hardly moves the value gives up a digit, to spare valuations far finer than usual.
      const affordable = (0.5 * pricer.tolerances.value) / Math.abs(slope);
      const usual = usualTolerance(x);
      return options.tolerance ?? Math.min(Math.max(usual, affordable), 10 * usual);
    },
    roughAt: roughValue && (async (x) => trialOf(x, await roughValue(scenarioAt(x), options))),
    async valueAt(x, share) {
      const asked = { ...options, tolerance: share * sizeOf(scenarioAt(x)) };
      const { value, error, details } = await pricer.price(scenarioAt(x), asked);
      return { ...trialOf(x, value, error), details };
    },
  };
}

function* warningsOn({ name, replaces }: NumericKey, { others }: Root, solved: Scenario) {
  for (const { low, high } of others)
    yield `Another value of ${name} seems to be fair, between ${brief(low.x)} and ${brief(high.x)}. Set the key near there to find it.`;
  if (replaces)
    yield `${replaces.key} is ${replaces.value} in the scenario. Solving for ${name} replaces that.`;
  yield* scenarioWarnings(solved);
  if (solved.state)
    yield `The policy is in force, so this is the ${name === FEE.name ? 'fee' : name} at which its value equals its account.`;
}
