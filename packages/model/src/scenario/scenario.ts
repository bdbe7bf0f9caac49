import {
  ALIVE,
  builtInState,
  LARGEST_AMOUNT,
  stateWith,
  type Annuity,
  type State,
} from '../contracts/annuity.ts';
import {
  behaviourField,
  byScenario,
  contractField,
  contractType,
  isOwnContract,
  ownBehaviourOf,
  ownContracts,
  withEveryAction,
  type Contract,
} from '../contracts/contract.ts';
import { livesProblems } from '../contracts/lives.ts';
import { marketField, marketProblems } from '../market.ts';
import { hasTable, lifeKeys, lifetimeFor, mortalityWarnings } from '../mortality/life.ts';
import { rateWarnings } from '../rates/rate.ts';
import { entryOf, read, refuseAny, section, type Problems } from './fields.ts';
import { matchWord } from './refusals.ts';

declare const VALIDATED: unique symbol;

/** Everything that determines a value: validated, with its defaults filled in, and frozen. */
export interface Scenario<Terms extends Contract = Contract> extends Annuity<Terms> {
  /** Never set. It lets the compiler tell this type from that of a scenario as it is written. */
  readonly [VALIDATED]?: true;
}

export type NotValidated = { readonly [VALIDATED]?: never };

const scenarioWith = (contract: typeof contractField, stateKeys: typeof builtInState) =>
  section({
    contract: contract.describe('The terms.'),
    holder: section({
      ...lifeKeys,
      spouse: section(lifeKeys)
        .optional()
        .describe('A second life. The contract goes on while either lives.'),
      behaviour: behaviourField
        .default('optimal')
        .describe('What the holder does: a name, or a start year and lapse rates.'),
    })
      .prefault({})
      .describe('The life that is insured.'),
    market: marketField.describe('The interest rate and the fund.'),
    state: stateWith(stateKeys)
      .optional()
      .describe('For a policy in force: its position just after any event at that time.'),
  });

export const scenarioField = scenarioWith(contractField, builtInState);

/** A user's contract has its own keys, and its own bases in `state`. */
export function scenarioFieldOf(input: unknown): typeof scenarioField {
  const type = String(entryOf(entryOf(input, 'contract'), 'type'));
  const own = ownContracts.loaded.get(matchWord(type, [...ownContracts.loaded.keys()]) ?? '');
  if (!own) return scenarioField;
  return scenarioWith(own.field, own.stateKeys as typeof builtInState);
}

/** The rules that involve more than one key of the contract, the holder and the state. */
function* inconsistencies(scenario: Scenario): Problems {
  const { contract, holder } = scenario;
  yield* livesProblems(scenario);
  const lifetime = hasTable(holder) ? lifetimeFor(holder) : undefined;
  yield* contractType(contract).problems(withEveryAction(scenario), lifetime);
  const continuous = entryOf(contract, 'withdrawalsPerYear') === 'continuous';
  if (continuous && ownBehaviourOf(holder) && !isOwnContract(contract))
    yield "holder.behaviour: a plugin's behaviour chooses on dates; give contract.withdrawalsPerYear a number.";
}

const validated = byScenario<true>();

/** Checks an object laid out like a scenario file. Throws an `InputError` that names each problem. */
export function validateScenario(input: unknown): Scenario {
  if (validated.get(input)) return input as Scenario;
  const scenario: Scenario = freeze(read(scenarioFieldOf(input), input, 'scenario'));
  refuseAny([...inconsistencies(scenario), ...marketProblems(scenario.market)]);
  validated.set(scenario, true);
  return scenario;
}

function freeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(freeze);
  return Object.freeze(value);
}

/** With the defaults that depend on other keys, for show. */
export function withImplied(scenario: Scenario): Scenario {
  const { contract } = scenario;
  const implied = contractType(contract).implied?.(contract);
  return { ...scenario, contract: { ...contract, ...implied } as Contract };
}

/** What every result must say about its scenario. */
export const scenarioWarnings = (scenario: Scenario): string[] => [
  ...mortalityWarnings(scenario.holder),
  ...rateWarnings(scenario.market.rate),
  ...(scenario.state?.deathBase !== undefined &&
  !isOwnContract(scenario.contract) &&
  !entryOf(scenario.contract, 'deathGuarantee')
    ? ['The death base changes nothing, since there is no contract.deathGuarantee.']
    : []),
  ...(contractType(scenario.contract).warnings?.(withEveryAction(scenario)) ?? []),
];

/** Why a state does not fit a valid scenario, if it does not. This is far quicker than validating the two together. */
export function stateProblem(scenario: Scenario, state: State): string | undefined {
  const plain = [state.time, state.account, state.benefitBase, state.deathBase ?? 0].every(
    (x) => typeof x === 'number' && x >= 0 && x <= LARGEST_AMOUNT,
  );
  const { incomeStart = 1, alive = 'both' } = state;
  const known = typeof incomeStart === 'number' && incomeStart > 0 && ALIVE.includes(alive);
  if (plain && known && inconsistencies({ ...scenario, state }).next().done) return undefined;
  try {
    validateScenario({ ...scenario, state });
    return 'state: expected plain numbers.';
  } catch (error) {
    return (error as Error).message;
  }
}
