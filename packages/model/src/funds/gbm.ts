import { fundModel, type Parameter } from './definition.ts';

export const volatility: Parameter = {
  description: 'Of the continuous part, a year.',
  range: { min: 0, max: 1.5, percent: true, unit: 'a year' },
  typical: '15%',
  fitted: { lowest: 0.005, highest: 1.5 },
  vega: 'volatility',
};

export const gbm = fundModel({
  name: 'gbm',
  description: 'Geometric Brownian motion.',
  parameters: {
    volatility: { ...volatility, typical: '20%', fitted: { lowest: 1e-3, highest: 1.5 } },
  },
  thinnerTail: 'a lower market.fund.volatility',
  process: (keys) => ({ variance: keys.volatility ** 2 }),
});
