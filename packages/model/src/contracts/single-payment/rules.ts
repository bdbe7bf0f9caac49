/** What a GMAB, a GMDB or a GMIB offers on each anniversary, after Bauer, Kling and Russ (2008). */
import { once } from '@gmxb/numerics';
import { rateProcess } from '../../rates/rate.ts';
import { actionRules, NO_INCOME, type Rider } from '../action-rules.ts';
import { noEvent, surrendering, withLapses } from '../actions.ts';
import { positionOf, type Annuity } from '../annuity.ts';
import { baseWarnings } from '../base-terms.ts';
import { livingOf, survivorsOf } from '../lives.ts';
import type { ActionRules, ContractType } from '../rules.ts';
import {
  gmabField,
  gmdbField,
  gmibField,
  problems,
  summary,
  type Gmab,
  type Gmdb,
  type Gmib,
  type SinglePayment,
} from './terms.ts';

/** The value at the term of 1 a year in arrears, while anybody lives. */
function annuityFactors(annuity: Annuity<Gmib>): (at: { rate: number; alive: number }) => number {
  const { term } = annuity.contract;
  const process = rateProcess(annuity.market.rate);
  const from = term - positionOf(annuity).time;
  const chances = survivorsOf(annuity, true).survivals.map((survival) => {
    const byYear: number[] = [];
    for (let chance; (chance = survival(term, term + byYear.length + 1)) > 0;) byYear.push(chance);
    return byYear;
  });
  return ({ rate, alive }) =>
    chances[alive].reduce(
      (sum, chance, k) =>
        sum +
        chance * (process.random?.bond(from, rate, k + 1) ?? process.discount(from, from + k + 1)),
      0,
    );
}

/** The least that the term pays, per unit of benefit base. */
function floorOf(annuity: Annuity<SinglePayment>): (at: { rate: number; alive: number }) => number {
  const { contract } = annuity;
  if (contract.type !== 'gmib') return () => (contract.type === 'gmab' ? 1 : 0);
  const { annuityRate, annuityFactor } = contract;
  if (annuityFactor !== undefined) return () => annuityRate * annuityFactor;
  const factorAt = annuityFactors({ ...annuity, contract });
  return (at) => annuityRate * factorAt(at);
}

function rules(annuity: Annuity<SinglePayment>): ActionRules {
  const { contract, holder, market } = annuity;
  const [{ behaviour }, floorAt, { initial, random }] = [
    holder,
    once(floorOf),
    rateProcess(market.rate),
  ];
  const maturityAt: Rider['maturityAt'] = ({ fee, benefitBase }, at) => {
    const floor = floorAt(annuity)(at);
    return {
      ...noEvent(NO_INCOME),
      kind: 'maturity',
      fee,
      amount: floor * benefitBase,
      benefitBase: 0,
      payout: 1,
    };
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
      const [wait, surrender] = [
        { ...stay, kind: 'wait' } as const,
        surrendering(stay, contract, time),
      ];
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
