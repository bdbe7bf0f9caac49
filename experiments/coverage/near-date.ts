/** Policies in force shortly before a date, with the account close to a kink that the date leaves. */
import {
  choosesContinuously,
  fields,
  fundProcess,
  hasRandomVariance,
  moveSizeOf,
  rulesOf,
  scalesWithBase,
  searchesAmounts,
  termOf,
  type Glwb,
  type Gmwb,
  type Scenario,
  type State,
} from '@gmxb/model';
import { vary } from '../framework/experiment.ts';
import { Dice } from './dice.ts';
import { drawPlain, drawScenario } from './draw.ts';

const HOUR = 1 / 8760;

interface EventDate {
  readonly time: number;
  /** Since the date before. */
  readonly period: number;
  readonly benefitBase: number;
  readonly kinks: readonly number[];
}

function anniversary(dice: Dice, scenario: Scenario): EventDate {
  const contract: Partial<Glwb> = scenario.contract.type === 'glwb' ? scenario.contract : {};
  const [first = 1] = [contract.withdrawalRate].flat();
  const rate = typeof first === 'number' ? first : first.rate;
  const benefitBase = 110;
  const kinks = [1, 1, 1 + rate, rate].map((ratio) => ratio * benefitBase);
  // Later than this, a policy with an accumulation phase must say when its income began.
  const latest = contract.accumulation?.years ?? Infinity;
  const time = Math.min(dice.pick(1, 2, 3, 5), latest);
  return { time, period: 1 / rulesOf(scenario).eventsPerYear, benefitBase, kinks };
}

function withdrawalDate(dice: Dice, contract: Gmwb): EventDate {
  const { premium, withdrawalRate, withdrawalsPerYear } = contract;
  const term = termOf(contract);
  const spacing = withdrawalsPerYear === 'continuous' ? 1 : 1 / withdrawalsPerYear;
  const dates = Math.ceil(term / spacing - 1e-6);
  const date = dice.chance(0.4) ? dates : Math.ceil(dice.between(0.01, 1) * dates);
  const [before, time] = [(date - 1) * spacing, Math.min(date * spacing, term)];
  const amount = premium * withdrawalRate * spacing;
  const left = Math.max(premium * (1 - withdrawalRate * before), amount / 2);
  const benefitBase = left * dice.pick(1, dice.between(0.5, 1));
  const kinks = [benefitBase, Math.min(amount, benefitBase)];
  return { time, period: time - before, benefitBase, kinks };
}

function stateNearDate(dice: Dice, scenario: Scenario): State {
  const { time, period, benefitBase, kinks } = scalesWithBase(scenario)
    ? anniversary(dice, scenario)
    : withdrawalDate(dice, scenario.contract as Gmwb);
  // Any closer to maturity, a sharper reference for optimal continuous withdrawals takes minutes.
  const nearest = choosesContinuously(scenario) ? 1 / 12 : HOUR;
  const years = Math.min(dice.spanning(nearest, 0.5), 0.9 * period);
  const width = moveSizeOf(fundProcess(scenario.market.fund)).diffusion * Math.sqrt(years);
  const shift = dice.chance(0.8) ? dice.between(-2.5, 2.5) * width : dice.between(-1, 0.5);
  return {
    time: time - years,
    account: dice.pick(...kinks) * Math.exp(shift),
    benefitBase,
    ...(fields.entryOf(scenario.contract, 'deathGuarantee') !== undefined && {
      deathBase: dice.pick(110, 90),
    }),
  };
}

/** The terms and market of `drawScenario`, and policies on them. */
export function drawNearDate(index: number, count: number): { terms: Scenario; states: State[] } {
  const dice = new Dice(`near a date/${index}`);
  const [rich, plain] = [drawScenario(index), drawPlain(index)];
  // Each trial takes dozens of solves, so riders and further markets come only without a random variance.
  const drawn = vary(hasRandomVariance(rich) ? plain : rich, { state: null });
  // A sharper reference for an optimal GMWB takes minutes under a random or a low volatility, or with jumps.
  const volatility = Math.max(moveSizeOf(fundProcess(drawn.market.fund)).diffusion, 0.12);
  const terms = searchesAmounts(drawn)
    ? vary(drawn, { 'market.fund': { model: 'gbm', volatility } })
    : drawn;
  return { terms, states: Array.from({ length: count }, () => stateNearDate(dice, terms)) };
}
