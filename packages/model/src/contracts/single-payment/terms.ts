/** The three guarantees that pay once: at a term (GMAB), as an annuity bought at a term (GMIB), or on death (GMDB). */
import { fundProcess } from '../../funds/fund.ts';
import { shiftsRate } from '../../funds/process.ts';
import type { Lifetime } from '../../mortality/table.ts';
import {
  asPercent,
  asYears,
  number,
  section,
  show,
  word,
  type Problems,
  type ValueOf,
} from '../../scenario/fields.ts';
import type { Annuity } from '../annuity.ts';
import { baseKeys, baseProblems, baseSummary, deathGuarantee, rollUp } from '../base-terms.ts';
import { commonKeys } from '../common-terms.ts';
import type { Summary } from '../rules.ts';

const term = number({ min: 1, max: 100, whole: true, unit: 'years' }).describe('In whole years.');
const shared = {
  ...commonKeys,
  rollUp: rollUp.describe('Growth of the benefit base on each anniversary.'),
  ...baseKeys,
};

export const gmabField = section({
  type: word(['gmab']).describe(
    'A guaranteed minimum accumulation benefit: the term pays at least the benefit base.',
  ),
  term,
  ...shared,
  deathGuarantee,
});

export const gmdbField = section({
  type: word(['gmdb']).describe(
    'A guaranteed minimum death benefit: a death pays at least the benefit base.',
  ),
  term: term.optional().describe('In whole years. Without it, the contract runs for life.'),
  ...shared,
});

export const gmibField = section({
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
  ...shared,
  deathGuarantee,
});

export type Gmab = ValueOf<typeof gmabField>;
export type Gmdb = ValueOf<typeof gmdbField>;
export type Gmib = ValueOf<typeof gmibField>;
export type SinglePayment = Gmab | Gmdb | Gmib;

export const summary = (contract: SinglePayment): Summary => [
  contract.term === undefined ? 'for life' : asYears(contract.term),
  contract.type === 'gmib' && `annuity ${asPercent(contract.annuityRate)}`,
  contract.rollUp > 0 && `roll-up ${asPercent(contract.rollUp)}`,
  ...baseSummary(contract),
];

export function* problems(annuity: Annuity<SinglePayment>, lifetime?: Lifetime): Problems {
  const { contract, holder, state } = annuity;
  const [name, { behaviour }] = [contract.type.toUpperCase(), holder];
  if (lifetime?.endAge === Infinity && contract.type === 'gmdb')
    yield ['holder.mortality', 'a death benefit needs a table or a law, such as dav2004r-male.'];
  if (
    lifetime?.endAge === Infinity &&
    contract.type === 'gmib' &&
    contract.annuityFactor === undefined
  )
    yield [
      'holder.mortality',
      'a life annuity needs a table or a law; or give contract.annuityFactor.',
    ];
  if (
    contract.type === 'gmib' &&
    contract.annuityFactor === undefined &&
    shiftsRate(fundProcess(annuity.market.fund))
  )
    yield ['contract.annuityFactor', 'missing; it has no default where regimes shift the rate.'];
  if (behaviour === 'no-surrender' || behaviour === 'no-deferral')
    yield [
      'holder.behaviour',
      `found ${show(behaviour)}; a ${name} holder is optimal or static, or has { lapse }.`,
    ];
  if (typeof behaviour === 'object' && behaviour.startYear !== 1)
    yield ['holder.behaviour.startYear', `a ${name} has no withdrawals; leave it out.`];
  yield* baseProblems(annuity);
  if (state && state.time > (contract.term ?? Infinity) - 1e-6)
    yield ['state.time', `found ${state.time}; expected a time before the term, ${contract.term}.`];
  if (state?.incomeStart !== undefined)
    yield ['state.incomeStart', 'applies only to a GLWB; leave it out.'];
}
