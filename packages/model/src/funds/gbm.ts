import { number, section, word, type Field } from '../scenario/fields.ts';
import type { FundProcess } from './process.ts';

/** Geometric Brownian motion. */
export interface Gbm {
  readonly model: 'gbm';
  readonly volatility: number;
}

export const volatilityField = number({ min: 0, max: 1.5, percent: true, unit: 'a year' }).describe(
  'Of the continuous part, a year.',
);

export const gbm = {
  thinnerTail: 'a lower market.fund.volatility',
  field: section({
    model: word(['gbm']).describe('Geometric Brownian motion.'),
    volatility: volatilityField,
  }) satisfies Field<Gbm>,
  process: ({ volatility }: Gbm): FundProcess => ({ variance: volatility ** 2 }),
};
