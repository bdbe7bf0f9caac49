/** What is worked out for each policy. */
import { PARTS, type Part } from '@gmxb/model';
import type { PriceOptions } from '../methods/request.ts';

export type WithErrors<Name extends string> = Record<Name | `${Name}Error`, number>;

export const GREEKS = ['vega', 'rho'] as const;

/** Those that have to be asked for. All are amounts of money. */
export type Extras = WithErrors<(typeof GREEKS)[number] | Part>;
export const EXTRAS = [...GREEKS, ...PARTS].map((name) => [name, `${name}Error`] as const);

export interface Figures extends Partial<Extras>, WithErrors<'delta'> {
  value: number;
  error: number;
}

export interface Additions {
  /** Adds vega and rho to the rows and the totals, for four more solves of each cohort. */
  readonly greeks?: boolean;
  /** Adds the claims, fees and charges that make up each guarantee, and the book's cash flows by year. */
  readonly split?: boolean;
}

export type Asked = Additions & { readonly options: PriceOptions };
