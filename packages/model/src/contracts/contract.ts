/** The list of contracts and behaviours: those built in, and those that plugins have loaded. */
import {
  either,
  entryOf,
  oneOf,
  record,
  refuse,
  show,
  word,
  type Field,
} from '../scenario/fields.ts';
import { InputError, matchWord, suggest } from '../scenario/refusals.ts';
import { registry } from '../scenario/registry.ts';
import { positionOf, type Annuity, type Holder, type State } from './annuity.ts';
import { asStates } from './as-states.ts';
import { builtInBehaviour, NAMED, type Behaviour } from './behaviour.ts';
import { glwb } from './glwb/rules.ts';
import { gmwb } from './gmwb.ts';
import { ownBehaviour } from './own/behaviour.ts';
import { stateOf } from './own/calls.ts';
import { ownContract } from './own/contract.ts';
import { rulesCounting } from './parts.ts';
import type { ContractType, Rules } from './rules.ts';
import { gmab, gmdb, gmib } from './single-payment.ts';

const CONTRACTS = { glwb, gmwb, gmab, gmdb, gmib };
const TYPES = Object.keys(CONTRACTS);

export type Contract = Parameters<(typeof CONTRACTS)[keyof typeof CONTRACTS]['summary']>[0];

export const ownContracts = registry('contract', 'contract.type', TYPES, ownContract);
export const ownBehaviours = registry('behaviour', 'holder.behaviour', NAMED, ownBehaviour);

const known = oneOf<Contract>('type', CONTRACTS, ownContracts.loaded);
const ownByName = oneOf<Behaviour>('name', {}, ownBehaviours.loaded);

const NEEDS_PLUGIN = 'is known only while --plugin, or plugins in the library, loads its code.';

const refusing = (key: string, problem: string) =>
  record().transform((_, context) => refuse(context, problem, [key])) as Field<never>;

export const contractField = either<Contract>([known], (value) => {
  const type = entryOf(value, 'type');
  if (ownContracts.loaded.size > 0 || typeof type !== 'string' || matchWord(type, TYPES))
    return known;
  const own = `A contract of your own ${NEEDS_PLUGIN}`;
  return refusing('type', `${show(type)} is not known. ${suggest(type, TYPES)} ${own}`);
});

/** A plugin's behaviour is a section with its `name`, or that name alone. */
export const behaviourField = either<Behaviour>([builtInBehaviour], (value) => {
  const { loaded } = ownBehaviours;
  if (typeof value === 'string' && loaded.size > 0 && !matchWord(value, NAMED))
    return word([...NAMED, ...loaded.keys()]).transform((name) => ownByName.parse({ name }));
  const name = entryOf(value, 'name');
  if (name === undefined) return builtInBehaviour;
  if (loaded.size > 0) return ownByName;
  return refusing('name', `${show(name)} is not known. A behaviour of your own ${NEEDS_PLUGIN}`);
});

export const isOwnContract = ({ type }: Contract): boolean => !Object.hasOwn(CONTRACTS, type);

/** The name of the holder's behaviour, if it is a plugin's. */
export const ownBehaviourOf = ({ behaviour }: Holder): string | undefined =>
  (behaviour as { name?: string }).name;

/** What a scenario takes from plugins for its rules, in words. Empty if nothing. */
export const ownRulesOf = ({ contract, holder }: Annuity<Contract>): string =>
  [
    isOwnContract(contract) && `the contract ${contract.type}`,
    ownBehaviourOf(holder) && `the behaviour ${ownBehaviourOf(holder)}`,
  ]
    .filter(Boolean)
    .join(' and ');

/** `command` needs dates, or states, that only built-in rules have. */
export function requireBuiltInRules(
  annuity: Annuity<Contract>,
  command: string,
  advice: string,
): void {
  const own = ownRulesOf(annuity);
  if (own)
    throw new InputError(
      `${command} takes only built-in contracts and behaviours, and not ${own}. ${advice}`,
    );
}

/** The `state` that a scenario has, or would have on the day of issue. */
export function stateOrIssue(annuity: Annuity<Contract>): State {
  const { contract, state } = annuity;
  if (state || !isOwnContract(contract)) return positionOf(annuity);
  const { bases, start } = asStates(rulesOf(annuity));
  return { time: 0, ...stateOf(bases, start) } as State;
}

export const contractType = (contract: Contract): ContractType<Contract> =>
  isOwnContract(contract) ? ownContracts.named(contract.type) : CONTRACTS[contract.type];

/** A plugin's behaviour chooses among the actions of an optimal holder, so contracts need not know of it. */
export const withEveryAction = (annuity: Annuity<Contract>): Annuity<Contract> =>
  ownBehaviourOf(annuity.holder)
    ? { ...annuity, holder: { ...annuity.holder, behaviour: 'optimal' } }
    : annuity;

/** What plugins have loaded under the names that a scenario gives. Another call may load other code under them. */
const codeOf = ({ contract, holder }: Annuity<Contract>): unknown[] => [
  ownContracts.loaded.get(contract.type),
  ownBehaviours.loaded.get(ownBehaviourOf(holder) ?? ''),
];

/** Remembers something of each scenario, for as long as the same code is loaded. */
export function byScenario<Value>() {
  const kept = new WeakMap<object, { code: unknown[]; value: Value }>();
  return {
    get(scenario: unknown): Value | undefined {
      const found = kept.get(scenario as object);
      const now = found && codeOf(scenario as Annuity<Contract>);
      return now?.every((each, k) => each === found?.code[k]) ? found?.value : undefined;
    },
    set(scenario: Annuity<Contract>, value: Value): void {
      kept.set(scenario, { code: codeOf(scenario), value });
    },
  };
}

/** Rules keep their dates, and making those of a user's functions also checks them. So those of a validated scenario are made once. */
const checked = byScenario<Rules>();

export function rulesOf(annuity: Annuity<Contract>): Rules {
  const { contract, holder } = annuity;
  const [type, name] = [contractType(contract), ownBehaviourOf(holder)];
  const behaviour = name && ownBehaviours.named(name);
  if (annuity.counted) return rulesCounting(type.rules(annuity), annuity.counted);
  if (!behaviour && !isOwnContract(contract) && !Object.isFrozen(annuity))
    return type.rules(annuity);
  let rules = checked.get(annuity);
  if (!rules) {
    rules = type.rules(withEveryAction(annuity));
    if (behaviour) rules = behaviour.follow(asStates(rules), holder, contract.type);
    checked.set(annuity, rules);
  }
  return rules;
}
