/** Seeded random scenarios over the whole supported range. */
import type { Scenario } from '@gmxb/model';
import { vary } from '../framework/experiment.ts';
import { Dice } from './dice.ts';
import { withMarket } from './markets.ts';
import { withRiders } from './riders.ts';

export function fund(dice: Dice, model: string): object {
  const volatility = dice.spanning(0.03, 0.6);
  if (model === 'gbm') return { model, volatility };
  const jumpIntensity = dice.spanning(0.05, 2);
  if (model === 'merton')
    return {
      model,
      volatility,
      jumpIntensity,
      jumpMean: dice.between(-0.4, 0.1),
      jumpVolatility: dice.between(0.05, 0.35),
    };
  if (model === 'kou')
    return {
      model,
      volatility,
      jumpIntensity,
      upProbability: dice.between(0.1, 0.6),
      upRate: dice.spanning(4, 30),
      downRate: dice.spanning(3, 20),
    };
  const [meanVariance, pace] = [volatility ** 2, dice.spanning(0.3, 4)];
  const common = {
    model,
    meanVariance,
    variance: meanVariance * dice.spanning(0.4, 2.5),
    correlation: dice.between(-0.9, model === 'heston' ? 0.3 : 0),
  };
  if (model === 'heston')
    return {
      ...common,
      reversion: pace,
      volOfVariance: Math.min(Math.sqrt((2 * pace * meanVariance) / dice.spanning(0.05, 50)), 2),
    };
  const reversion = model === 'one' ? pace : Math.min(pace / meanVariance, 900);
  return { ...common, reversion, volOfVariance: Math.sqrt(reversion) * dice.between(0.2, 1.4) };
}

export const mortality = (dice: Dice): unknown =>
  dice.pick<unknown>(
    'dav2004r-male',
    'dav2004r-female',
    { law: 'gompertz', mode: dice.between(80, 95), dispersion: dice.between(8, 12) },
    { law: 'dahl-moller' },
  );

const charge = (dice: Dice): unknown =>
  dice.pick<unknown>(0, dice.between(0, 0.1), [0.07, 0.05, 0.03, 0.01]);

const NAMED = ['optimal', 'static', 'no-surrender', 'no-deferral'];

function glwb(dice: Dice): object {
  const rate = dice.between(0.03, 0.08);
  const accumulation = dice.chance(0.25)
    ? { years: dice.pick(2, 5, 10), purchaseCap: dice.pick(0, 0.2) }
    : undefined;
  const assumed = {
    startYear: dice.pick(1, 3, 8),
    lapse: dice.between(0, 0.1),
    dynamicLapse: dice.chance(0.5),
  };
  const time = dice.pick(1, 2, dice.between(0.1, 2.9));
  return {
    contract: {
      type: 'glwb',
      withdrawalRate: accumulation && dice.chance(0.4) ? [rate, rate, 1.1 * rate] : rate,
      fee: dice.between(0, 0.03),
      feeBase: dice.pick('account', 'benefit-base'),
      bonus: dice.pick(0, dice.between(0, 0.08)),
      ratchetEvery: dice.pick(0, 1, 3, 5),
      surrenderCharge: charge(dice),
      deathBenefit: dice.pick('year-end', 'immediate'),
      accumulation,
    },
    holder: {
      age: dice.between(40, 100),
      mortality: mortality(dice),
      behaviour: dice.pick<unknown>('optimal', ...NAMED, assumed),
    },
    state: dice.chance(0.35)
      ? { time, account: dice.spanning(5, 300), benefitBase: 110 }
      : undefined,
  };
}

function gmwb(dice: Dice, optimal: boolean, continuous: boolean): object {
  const withdrawalRate = dice.between(optimal ? 0.1 : 0.05, 0.25);
  const term = dice.pick(1, 1, dice.between(0.7, 1.3)) / withdrawalRate;
  return {
    contract: {
      type: 'gmwb',
      withdrawalRate,
      term,
      withdrawalsPerYear: continuous ? 'continuous' : dice.pick(1, 2, optimal ? 1 : 12),
      fee: dice.between(0, 0.03),
      surrenderCharge: charge(dice),
      reset: !continuous && dice.chance(0.3),
      endsWhenExhausted: dice.chance(0.3),
    },
    holder: {
      behaviour: optimal ? 'optimal' : 'static',
      ...(dice.chance(0.4) && { age: dice.between(40, 90), mortality: mortality(dice) }),
    },
    state: dice.chance(0.35)
      ? {
          time: dice.between(0.1, 0.6) * term,
          account: dice.spanning(10, 200),
          benefitBase: dice.between(20, 90),
        }
      : undefined,
  };
}

/** Only combinations that some method prices are drawn. */
export const drawScenario = (index: number): Scenario =>
  withMarket(index, withRiders(index, drawPlain(index)));

export function drawPlain(index: number): Scenario {
  const dice = new Dice(index);
  const [lifelong, optimal, continuous] = [dice.chance(0.6), dice.chance(0.5), dice.chance(0.3)];
  // An optimal GMWB under stochastic volatility is slow to price, so it is drawn less often.
  const model =
    !lifelong && optimal && (continuous || dice.chance(0.65))
      ? 'gbm'
      : dice.pick('gbm', 'gbm', 'gbm', 'heston', 'heston', 'merton', 'kou', 'three-halves', 'one');
  const policy = vary({
    ...(lifelong ? glwb(dice) : gmwb(dice, optimal, continuous)),
    market: { rate: dice.between(-0.02, 0.1), fund: fund(dice, model) },
  });
  // A random rate has a second method only where the holder has no choice.
  const suits = model === 'gbm' || (model === 'heston' && !lifelong);
  if (policy.holder.behaviour !== 'static' || !suits || !dice.chance(0.4)) return policy;
  const cir = {
    model: 'cir',
    initial: dice.between(0, 0.1),
    mean: dice.between(0.01, 0.08),
    reversion: dice.spanning(0.1, 1.5),
    volatility: dice.between(0, 0.15),
    fundCorrelation: dice.between(-0.3, 0.3),
    varianceCorrelation: dice.between(-0.1, 0.1),
  };
  return vary(policy, { 'market.rate': cir });
}
