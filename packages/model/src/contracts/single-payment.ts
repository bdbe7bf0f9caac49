/**
 * The three guarantees that pay once, after Bauer, Kling and Russ (2008): at a term (GMAB), as an
 * annuity bought at a term (GMIB), or on death (GMDB).
 */
import { fundProcess } from '../funds/fund.ts';
import { shiftsRate } from '../funds/process.ts';
import type { Lifetime } from '../mortality/lifetime.ts';
import { rateProcess } from '../rates/rate.ts';
import {
  asPercent,
  asYears,
  number,
  section,
  show,
  word,
  type Problems,
  type ValueOf,
} from '../scenario/fields.ts';
import { actionRules, NO_INCOME, type Rider } from './action-rules.ts';
import { noEvent, surrendering, withLapses } from './actions.ts';
import { positionOf, type Annuity } from './annuity.ts';
import {
  baseKeys,
  baseProblems,
  baseSummary,
  baseWarnings,
  deathGuarantee,
  rollUp,
} from './base-terms.ts';
import { commonKeys } from './common-terms.ts';
import { livingOf, survivorsOf } from './lives.ts';
import type { ActionRules, ContractType, Summary } from './rules.ts';

const term = number({ min: 1, max: 100, whole: true, unit: 'years' }).describe('In whole years.');
const sharedKeys = {
  ...commonKeys,
  rollUp: rollUp.describe('Growth of the benefit base on each anniversary.'),
  ...baseKeys,
};

const gmabField = section({
  type: word(['gmab']).describe(
    'A guaranteed minimum accumulation benefit: the term pays at least the benefit base.',
  ),
  term,
  ...sharedKeys,
  deathGuarantee,
});

const gmdbField = section({
  type: word(['gmdb']).describe(
    'A guaranteed minimum death benefit: a death pays at least the benefit base.',
  ),
  term: term.optional().describe('In whole years. Without it, the contract runs for life.'),
  ...sharedKeys,
});

const gmibField = section({
  type: word(['gmib']).describe(
    'A guaranteed minimum income benefit: at the term, the benefit base buys an annuity.',
  ),
  term,
  annuityRate: number({ above: 0, max: 1, percent: true, unit: 'a year' }).describe(
    'The yearly annuity, as a share of the benefit base.',
  ),
  annuityFactor: number({ above: 0, max: 200 })
    .optional()
    .describe(
      "The value at the term of 1 a year. By default, that of a life annuity in arrears on the scenario's mortality and rates.",
    ),
  ...sharedKeys,
  deathGuarantee,
});

type Gmab = ValueOf<typeof gmabField>;
type Gmdb = ValueOf<typeof gmdbField>;
type Gmib = ValueOf<typeof gmibField>;
type SinglePayment = Gmab | Gmdb | Gmib;

const summary = (contract: SinglePayment): Summary => [
  contract.term === undefined ? 'for life' : asYears(contract.term),
  contract.type === 'gmib' && `annuity ${asPercent(contract.annuityRate)}`,
  contract.rollUp > 0 && `roll-up ${asPercent(contract.rollUp)}`,
  ...baseSummary(contract),
];

function* problems(annuity: Annuity<SinglePayment>, lifetime?: Lifetime): Problems {
  const { contract, holder, state } = annuity;
  const [name, { behaviour }] = [contract.type.toUpperCase(), holder];
  if (lifetime?.endAge === Infinity && contract.type === 'gmdb')
    yield 'holder.mortality: a death benefit needs a table or a law, such as dav2004r-male.';
  if (contract.type === 'gmib' && contract.annuityFactor === undefined) {
    if (lifetime?.endAge === Infinity)
      yield 'holder.mortality: a life annuity needs a table or a law; or give contract.annuityFactor.';
    if (shiftsRate(fundProcess(annuity.market.fund)))
      yield 'contract.annuityFactor: missing; it has no default where regimes shift the rate.';
  }
  if (behaviour === 'no-surrender' || behaviour === 'no-deferral')
    yield `holder.behaviour: found ${show(behaviour)}; a ${name} holder is optimal or static, or has { lapse }.`;
  if (typeof behaviour === 'object' && behaviour.startYear !== 1)
    yield `holder.behaviour.startYear: a ${name} has no withdrawals; leave it out.`;
  yield* baseProblems(annuity);
  if (state && state.time > (contract.term ?? Infinity) - 1e-6)
    yield `state.time: found ${state.time}; expected a time before the term, ${contract.term}.`;
  if (state?.incomeStart !== undefined)
    yield 'state.incomeStart: applies only to a GLWB; leave it out.';
}

/** The least that the term pays, per unit of benefit base. An annuity is paid in arrears, while anybody lives. */
function floorOf(annuity: Annuity<SinglePayment>): (at: { rate: number; alive: number }) => number {
  const { contract, market } = annuity;
  if (contract.type !== 'gmib') return () => (contract.type === 'gmab' ? 1 : 0);
  const { term, annuityRate, annuityFactor } = contract;
  if (annuityFactor !== undefined) return () => annuityRate * annuityFactor;

  const { random, discount } = rateProcess(market.rate);
  const from = term - positionOf(annuity).time;
  const bond = (rate: number, k: number): number =>
    random?.bond(from, rate, k + 1) ?? discount(from, from + k + 1);
  const chances = survivorsOf(annuity, true).survivals.map((survival) => {
    const byYear: number[] = [];
    for (let chance; (chance = survival(term, term + byYear.length + 1)) > 0;) byYear.push(chance);
    return byYear;
  });
  return ({ rate, alive }) =>
    annuityRate * chances[alive].reduce((sum, chance, k) => sum + chance * bond(rate, k), 0);
}

function rules(annuity: Annuity<SinglePayment>): ActionRules {
  const { contract, holder, market } = annuity;
  const { behaviour } = holder;
  const { initial, random } = rateProcess(market.rate);
  let floorAt: ReturnType<typeof floorOf> | undefined;
  const maturityAt: Rider['maturityAt'] = ({ fee, benefitBase }, at) => {
    const amount = (floorAt ??= floorOf(annuity))(at) * benefitBase;
    return { ...noEvent(NO_INCOME), kind: 'maturity', fee, amount, benefitBase: 0, payout: 1 };
  };
  const varies =
    contract.type === 'gmib' &&
    contract.annuityFactor === undefined &&
    (!!random || livingOf(annuity).length > 1);
  return actionRules(annuity, {
    phase: NO_INCOME,
    choicesPerYear: 1,
    term: contract.term,
    coversDeath: contract.type === 'gmdb',
    maturityAt: varies ? maturityAt : undefined,
    actions(time, stay) {
      if (time === contract.term) return [maturityAt(stay, { rate: initial, alive: 0 })];
      const wait = { ...stay, kind: 'wait' } as const;
      const surrender = surrendering(stay, contract, time);
      if (typeof behaviour === 'object')
        return [withLapses({ stay, usual: wait, surrender }, behaviour, time)];
      return behaviour === 'optimal' ? [wait, surrender] : [wait];
    },
  });
}

const shared = { problems, summary, warnings: baseWarnings, rules };

export const gmab: ContractType<Gmab> = { field: gmabField, ...shared };
export const gmdb: ContractType<Gmdb> = { field: gmdbField, ...shared };
export const gmib: ContractType<Gmib> = { field: gmibField, ...shared };
