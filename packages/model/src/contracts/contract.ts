/** The list of contracts and behaviours: those built in, and those that plugins have loaded. */
import { either, entryOf, oneOf, refuse, show, text, type Field } from '../scenario/fields.ts';
import { InputError } from '../scenario/input-error.ts';
import { registry } from '../scenario/registry.ts';
import { matchWord } from '../scenario/suggest.ts';
import type { Annuity, Holder } from './annuity.ts';
import { asStates } from './as-states.ts';
import { builtInBehaviour, NAMED, type Behaviour } from './behaviour.ts';
import { glwb } from './glwb/rules.ts';
import { gmwb } from './gmwb/rules.ts';
import { ownBehaviour } from './own/behaviour.ts';
import { ownContract } from './own/contract.ts';
import type { ContractType, Rules } from './rules.ts';
import { gmab, gmdb, gmib } from './single-payment/rules.ts';

const CONTRACTS = { glwb, gmwb, gmab, gmdb, gmib };

export type Contract = Parameters<(typeof CONTRACTS)[keyof typeof CONTRACTS]['summary']>[0];

export const ownContracts = registry('contract', Object.keys(CONTRACTS), ownContract);
export const ownBehaviours = registry('behaviour', NAMED, ownBehaviour);

const builtIn = oneOf<Contract>('type', CONTRACTS);

export const contractField = either<Contract>([builtIn], () =>
  ownContracts.loaded.size === 0
    ? builtIn
    : oneOf('type', { ...CONTRACTS, ...Object.fromEntries(ownContracts.loaded) }),
);

const unloaded = text.optional().catch(undefined);

/** A plugin's behaviour is a section with its `name`, or that name alone. */
export const behaviourField = either<Behaviour>([builtInBehaviour], (value) => {
  const { loaded } = ownBehaviours;
  const own = oneOf<Behaviour>('name', Object.fromEntries(loaded));
  if (typeof value === 'string' && matchWord(value, [...loaded.keys()]))
    return text.transform((name) => own.parse({ name }));
  const name = entryOf(value, 'name');
  if (name === undefined) return builtInBehaviour;
  if (loaded.size > 0) return own;
  const problem = `${show(name)} would be a plugin's behaviour, and no plugin with one is loaded.`;
  return unloaded.transform((_, context) => refuse(context, problem, ['name'])) as Field<never>;
});

export const isOwnContract = ({ type }: Contract): boolean => !Object.hasOwn(CONTRACTS, type);

/** The name of the holder's behaviour, if it is a plugin's. */
export const ownBehaviourOf = ({ behaviour }: Holder): string | undefined =>
  (behaviour as { name?: string }).name;

function loadedAs<Made>(loaded: ReadonlyMap<string, Made>, key: string, name: string): Made {
  const made = loaded.get(name);
  if (made) return made;
  throw new InputError(`${key}: ${name} comes from a plugin, and the plugin is not loaded.`);
}

export const contractType = (contract: Contract): ContractType<Contract> =>
  isOwnContract(contract)
    ? (loadedAs(
        ownContracts.loaded,
        'contract.type',
        contract.type,
      ) as object as ContractType<Contract>)
    : CONTRACTS[contract.type];

/** A plugin's behaviour chooses among the actions of an optimal holder, so contracts need not know of it. */
export const withEveryAction = (annuity: Annuity<Contract>): Annuity<Contract> =>
  ownBehaviourOf(annuity.holder)
    ? { ...annuity, holder: { ...annuity.holder, behaviour: 'optimal' } }
    : annuity;

/** Making rules of a user's functions also checks them, so it is done once. */
const checked = new WeakMap<object, Rules>();

export function rulesOf(annuity: Annuity<Contract>): Rules {
  const { contract, holder } = annuity;
  const [type, name] = [contractType(contract), ownBehaviourOf(holder)];
  const behaviour = name && loadedAs(ownBehaviours.loaded, 'holder.behaviour', name);
  if (!behaviour && !isOwnContract(contract)) return type.rules(annuity);
  let rules = checked.get(annuity);
  if (!rules) {
    rules = type.rules(withEveryAction(annuity));
    if (behaviour) rules = behaviour.follow(asStates(rules), holder, contract.type);
    checked.set(annuity, rules);
  }
  return rules;
}
