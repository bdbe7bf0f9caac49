/** What a scenario asks of a method. A method lists the features that it handles, and refuses all others. */
import { hasChoices } from '../contracts/annuity.ts';
import { totalFee } from '../contracts/common-terms.ts';
import { rulesOf } from '../contracts/contract.ts';
import { fundProcess } from '../funds/fund.ts';
import { fundFeatures } from '../funds/process.ts';
import { rateFeatures } from '../rates/process.ts';
import { rateProcess } from '../rates/rate.ts';
import type { Scenario } from './scenario.ts';

const FORMS = {
  actions: 'a benefit base',
  withdrawals: 'a guarantee level',
  states: "a plugin's contract or behaviour",
} as const;

function declaredBy(scenario: Scenario) {
  const rules = rulesOf(scenario);
  return [
    FORMS[rules.form],
    rules.form === 'states' &&
      rules.bases.length > 1 + Number(rules.scales) &&
      'more than two dimensions',
    rules.form === 'states' &&
      rules.periods().some(({ readsMarket }) => readsMarket) &&
      "a plugin's behaviour with an annuity that is priced at the term",
    rules.eventsPerYear === Infinity && 'continuous withdrawals',
    rules.chooses && 'a holder who chooses',
    rules.form === 'actions' && rules.purchases && 'purchases',
    rules.form === 'actions' && rules.deathCover && 'a death guarantee',
    rules.form === 'actions' && rules.secondBases.length > 0 && 'a second base',
    rules.form === 'actions' &&
      rules.secondBases.length > 1 &&
      'a death guarantee with a simple bonus',
    rules.survivors > 1 && 'a holder who knows which of two lives is left',
    ...Object.values(rateFeatures(rateProcess(scenario.market.rate))),
    ...Object.values(fundFeatures(fundProcess(scenario.market.fund))),
  ] as const;
}

export type Feature = Exclude<ReturnType<typeof declaredBy>[number], false | undefined>;

export const featuresOf = (scenario: Scenario): Feature[] =>
  declaredBy(scenario).filter((feature) => typeof feature === 'string');

export const isContinuous = (scenario: Scenario): boolean =>
  rulesOf(scenario).eventsPerYear === Infinity;

export const scalesWithBase = (scenario: Scenario): boolean => rulesOf(scenario).form === 'actions';

/** Whether the holder may withdraw any amount, as against choosing among a few actions. */
export const searchesAmounts = (scenario: Scenario): boolean =>
  hasChoices(scenario) && rulesOf(scenario).form === 'withdrawals';

/** Whether the holder may withdraw any amount at any time. */
export const choosesContinuously = (scenario: Scenario): boolean =>
  hasChoices(scenario) && isContinuous(scenario);

export const hasRandomRate = ({ market }: Scenario): boolean => !!rateProcess(market.rate).random;

export const hasRandomVariance = ({ market }: Scenario): boolean =>
  !!fundProcess(market.fund).stochasticVariance;

export const randomFactors = (scenario: Scenario): number =>
  Number(hasRandomVariance(scenario)) + Number(hasRandomRate(scenario));

/** The most that interest and fees together change an amount by in a year, as a share of it. */
export function fastestCarry(scenario: Scenario): number {
  const { initial, curve = [initial] } = rateProcess(scenario.market.rate);
  return Math.max(...curve.map(Math.abs)) + totalFee(rulesOf(scenario).fees);
}
