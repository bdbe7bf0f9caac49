/** A user's own contract, as one more type of contract. */
import { lifetimeFor } from '../../mortality/life.ts';
import { entryOf, number, section, show, word, type Field } from '../../scenario/fields.ts';
import { InputError } from '../../scenario/refusals.ts';
import { balancesOf, hasChoices, LARGEST_AMOUNT, positionOf, type Annuity } from '../annuity.ts';
import { commonKeys, type CommonTerms } from '../common-terms.ts';
import { TIME_SLACK } from '../dates.ts';
import { decrementsFor } from '../decrements.ts';
import { livingOf } from '../lives.ts';
import { unitOf, type ContractType, type StatePeriod, type StateRules } from '../rules.ts';
import { callsOn, Fault, reasonOf, withAge } from './calls.ts';
import { checkContract, keyFields } from './declared.ts';
import { checkScaling } from './scaling.ts';
import type { OwnContract, OwnKeys, OwnTerms } from './types.ts';

const [LAST_DATE, MOST_DATES] = [200, 5000];

const termsOf = ({ contract }: Annuity) => contract as unknown as OwnTerms<OwnKeys>;

function datesOf(contract: OwnContract, annuity: Annuity): readonly number[] {
  const years = livingOf(annuity).map((life) => lifetimeFor(life).endAge - (life.age ?? 0));
  const horizon = Math.ceil(Math.max(...years) - TIME_SLACK);
  try {
    const dates: unknown = contract.dates(
      termsOf(annuity),
      withAge({ horizon }, annuity.holder, 0),
    );
    if (!Array.isArray(dates) || dates.length === 0 || dates.length > MOST_DATES)
      throw new Fault(
        `dates returned ${show(dates)}; expected a list of 1 to ${MOST_DATES} times.`,
      );
    let before = 0;
    for (const time of dates as number[]) {
      if (!Number.isFinite(time) || time <= before + TIME_SLACK || time > LAST_DATE)
        throw new Fault(
          `its dates have ${show(time)} after ${before || 'the issue'}; expected rising times above 0, up to ${LAST_DATE}.`,
        );
      before = time;
    }
    return dates as number[];
  } catch (error) {
    const endless = horizon === Infinity && !(error instanceof Fault);
    throw new InputError(
      `The contract ${contract.name}: ${reasonOf(error, 'dates')}${endless ? ' Its horizon is Infinity, since there is no holder.mortality.' : ''}`,
    );
  }
}

function rulesOfOwn(contract: OwnContract, annuity: Annuity): StateRules {
  const { bases: names = [], scales = false } = contract;
  const [{ premium, fee }, position] = [annuity.contract, positionOf(annuity)];
  const fees = { toWriter: fee, toManager: 0 };
  const [chooses, dates] = [hasChoices(annuity), datesOf(contract, annuity)];
  const { survivals, over } = decrementsFor(annuity, fees);

  const periods: StatePeriod[] = [];
  const durations: number[] = [];
  let from = position.time;
  for (const [k, end] of dates.entries()) {
    if (end <= from + TIME_SLACK) continue;
    // Equal periods must have equal durations to the last digit, to share their kernels.
    const duration = durations.find((each) => Math.abs(end - from - each) < 1e-12) ?? end - from;
    durations.push(duration);
    const date = withAge({ time: end, last: k === dates.length - 1 }, annuity.holder, end);
    const calls = callsOn(contract, termsOf(annuity), date);
    const decrements = over({ from, end, duration, nextEvent: end }, false);
    const anyDie = (decrements.lives?.each ?? [decrements]).some(({ survival }) => survival < 1);
    const statedCover = contract.death && ({ claim: calls.claim, deferred: false } as const);
    periods.push({
      event: true,
      ...decrements,
      cover: anyDie ? statedCover : undefined,
      statedCover,
      outcomes: (at) => calls.outcomes(at, chooses ? undefined : 1),
    });
    if (decrements.survival === 0) break;
    from = end;
  }
  if (periods.length === 0)
    throw new InputError(
      `state.time: found ${from}; expected a time before the last date, ${dates[dates.length - 1]}.`,
    );

  const bases = names.map((name) => (annuity.state ? entryOf(position, name) : premium) as number);
  const benefitBase = unitOf({ scales, premium }, bases);
  const rules: StateRules = {
    form: 'states',
    ...{ bases: names, scales, premium, fees, chooses },
    start: { ...balancesOf(annuity, 0), benefitBase, bases },
    eventsPerYear: Math.max(Math.round(dates.length / dates[dates.length - 1]), 1),
    survivors: survivals.length,
    periods: () => periods,
  };
  checkScaling(rules, `contract ${contract.name}`);
  return rules;
}

type OwnType = Omit<ContractType<CommonTerms>, 'field'> & {
  field: Field<never>;
  stateKeys: object;
};

export function ownContract(contract: OwnContract): OwnType {
  checkContract(contract);
  const { name, keys = {}, bases = [], scales } = contract;
  const common = (key: 'premium' | 'fee') =>
    key in keys ? commonKeys[key].unwrap().prefault(keys[key]) : commonKeys[key];
  const amount = (k: number) =>
    number({
      ...(scales && k === 0 ? { above: 0 } : { min: -LARGEST_AMOUNT }),
      max: LARGEST_AMOUNT,
    });
  const shape = { ...keyFields(keys), premium: common('premium'), fee: common('fee') };
  return {
    // No type can name a plugin's keys, so its terms pass for those of any contract.
    field: section({ type: word([name]), ...shape }) as Field<never>,
    stateKeys: Object.fromEntries(bases.map((base, k) => [base, amount(k)])),
    *problems({ holder: { behaviour } }) {
      if (behaviour !== 'optimal' && behaviour !== 'static')
        yield `holder.behaviour: found ${show(behaviour)}; the holder of ${name} is optimal or static, or has a plugin's behaviour.`;
    },
    summary: (terms) => [
      Object.keys(keys)
        .filter((key) => key !== 'premium' && key !== 'fee')
        .map((key) => `${key} ${String(entryOf(terms, key))}`)
        .join(', '),
    ],
    rules: (annuity) => rulesOfOwn(contract, annuity),
  };
}
