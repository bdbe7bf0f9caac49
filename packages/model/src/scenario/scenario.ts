import { behaviourField, type Behaviour } from '../contracts/behaviour.ts';
import { glwbField, type Glwb } from '../contracts/glwb/terms.ts';
import { gmwbField, termOf, type Gmwb } from '../contracts/gmwb/terms.ts';
import { fundField, type Fund } from '../funds/fund.ts';
import { holderMortalityField, type HolderMortality } from '../mortality/by-sex.ts';
import { SEXES, type Sex } from '../mortality/table.ts';
import { rateField, type Rate } from '../rates/rate.ts';
import { inconsistencies } from './checks.ts';
import { number, read, refuse, section, tagged, word } from './fields.ts';

export interface Holder {
  /** At issue. */
  readonly age?: number;
  readonly sex?: Sex;
  readonly mortality: HolderMortality;
  readonly behaviour: Behaviour;
}

export interface Market {
  /** Continuously compounded. */
  readonly rate: Rate;
  readonly fund: Fund;
}

/** A policy in force: its position just after any event at `time`, given that the holder is alive. */
export interface State {
  /** Years from issue. */
  readonly time: number;
  readonly account: number;
  /** For a GMWB, the remaining guarantee. */
  readonly benefitBase: number;
  /** With an accumulation phase, the anniversary on which income began, if it has. */
  readonly incomeStart?: number;
}

/** Everything that determines a value: validated, with its defaults filled in, and frozen. */
export interface Scenario<Contract extends Glwb | Gmwb = Glwb | Gmwb> {
  readonly contract: Contract;
  readonly holder: Holder;
  readonly market: Market;
  readonly state?: State;
}

const LARGEST_AMOUNT = 1e18;

const scenarioField = section({
  contract: tagged('type', { glwb: glwbField, gmwb: gmwbField }),
  holder: section({
    age: number({ min: 0, max: 150 }).optional(),
    sex: word(SEXES).optional(),
    mortality: holderMortalityField.default('none'),
    behaviour: behaviourField.default('optimal'),
  }).prefault({}),
  market: section({
    rate: rateField,
    fund: fundField,
  }),
  state: section({
    time: number({ min: 0, max: 200 }),
    account: number({ min: 0, max: LARGEST_AMOUNT }),
    benefitBase: number({ min: 0, max: LARGEST_AMOUNT }),
    incomeStart: number({ min: 1, max: 200, whole: true }).optional(),
  }).optional(),
}).superRefine((scenario, context) => {
  for (const [key, problem] of inconsistencies(scenario)) refuse(context, problem, key.split('.'));
});

const validated = new WeakSet<object>();

/** Checks an object laid out like a scenario file. Throws an `InputError` that names each problem. */
export function validateScenario(input: unknown): Scenario {
  if (validated.has(input as object)) return input as Scenario;
  const scenario: Scenario = freeze(read(scenarioField, input, 'scenario'));
  validated.add(scenario);
  return scenario;
}

function freeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(freeze);
  return Object.freeze(value);
}

/** Where the policy stands on the valuation date: its `state`, or else at issue. */
export function positionOf({ contract, state }: Scenario): State {
  return state ?? { time: 0, account: contract.premium, benefitBase: contract.premium };
}

/** Whether the holder ever has a choice to make. */
export const hasChoices = ({ holder }: Scenario): boolean =>
  typeof holder.behaviour === 'string' && holder.behaviour !== 'static';

/** Whether the holder may withdraw any amount, as against choosing among a few actions. */
export const searchesAmounts = (scenario: Scenario): boolean =>
  hasChoices(scenario) && !isGlwb(scenario);

export const isGlwb = (scenario: Scenario): scenario is Scenario<Glwb> =>
  scenario.contract.type === 'glwb';

export const isContinuous = ({ contract }: Scenario): boolean =>
  contract.type === 'gmwb' && contract.withdrawalsPerYear === 'continuous';

/** The term depends on another key, so it is filled in only for show: a copy can then still be varied. */
export function withTerm(scenario: Scenario): Scenario {
  const { contract } = scenario;
  return contract.type === 'gmwb'
    ? { ...scenario, contract: { ...contract, term: termOf(contract) } }
    : scenario;
}

/** Why a state does not fit a valid scenario, if it does not. This is far quicker than validating the two together. */
export function stateProblem(scenario: Scenario, state: State): string | undefined {
  const plain = [state.time, state.account, state.benefitBase].every(
    (x) => typeof x === 'number' && x >= 0 && x <= LARGEST_AMOUNT,
  );
  const started =
    state.incomeStart === undefined ||
    (Number.isInteger(state.incomeStart) && state.incomeStart >= 1);
  if (plain && started && inconsistencies({ ...scenario, state }).next().done) return undefined;
  try {
    validateScenario({ ...scenario, state });
    return 'state: expected plain numbers.';
  } catch (error) {
    return (error as Error).message;
  }
}
