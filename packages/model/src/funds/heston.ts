import { number, positive, section, word, type Field } from '../scenario/fields.ts';
import type { Dynamics } from './dynamics.ts';

/** Heston's model: the variance follows a square-root process. The Feller condition may fail. */
export interface Heston {
  readonly model: 'heston';
  /** On the valuation date. */
  readonly variance: number;
  /** θ */
  readonly meanVariance: number;
  /** κ */
  readonly reversion: number;
  /** ξ */
  readonly volOfVariance: number;
  readonly correlation: number;
}

export const correlationField = number({ min: -1, max: 1 });

export const varianceKeys = {
  variance: number({ min: 0, max: 2.25, percent: true }),
  meanVariance: positive({ max: 2.25, percent: true }),
  reversion: positive({ max: 1000 }),
  volOfVariance: number({ min: 0, max: 5, percent: true }),
  correlation: correlationField,
};

export const heston = {
  field: section({ model: word(['heston']), ...varianceKeys }) satisfies Field<Heston>,
  dynamics: (fund: Heston): Dynamics => ({ kind: 'square-root', ...fund }),
};
