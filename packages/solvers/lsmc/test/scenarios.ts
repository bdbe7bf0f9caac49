import { validateScenario, withOverrides } from '@gmxb/model';

export const HESTON = {
  model: 'heston',
  variance: 0.04,
  meanVariance: 0.04,
  reversion: 1,
  volOfVariance: 0.2,
  correlation: -0.5,
};
export const MERTON = {
  model: 'merton',
  volatility: 0.15,
  jumpIntensity: 0.1,
  jumpMean: -0.9,
  jumpVolatility: 0.45,
};
export const KOU = {
  model: 'kou',
  volatility: 0.16,
  jumpIntensity: 1,
  upProbability: 0.4,
  upRate: 10,
  downRate: 5,
};
export const CIR = {
  model: 'cir',
  initial: 0.05,
  mean: 0.05,
  reversion: 0.3,
  volatility: 0.1,
  fundCorrelation: 0.3,
  varianceCorrelation: 0.15,
};

const changing =
  (scenario) =>
  (changes = {}) =>
    validateScenario(withOverrides(scenario, changes));
const fund = { model: 'gbm', volatility: 0.2 };

/** Huang and Kwok's Table 1, with some keys changed. */
export const glwb = changing({
  contract: {
    type: 'glwb',
    withdrawalRate: 0.05,
    fee: 0.0149,
    bonus: 0.06,
    ratchetEvery: 3,
    surrenderCharge: [0.03, 0.02, 0.01],
  },
  holder: { age: 65, mortality: 'dav2004r-male' },
  market: { rate: 0.04, fund },
});

export const gmwb = changing({
  contract: { type: 'gmwb', withdrawalRate: 0.1, fee: 0.013, surrenderCharge: 0.1 },
  market: { rate: 0.05, fund },
});
