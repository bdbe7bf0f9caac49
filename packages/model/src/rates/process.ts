/** The mathematics of an interest rate. Times are in years from the valuation date. */
import type { Movable } from '../movable.ts';
import type { Diffusion } from '../processes/diffusion.ts';
import type { Gaussian } from '../processes/gaussian.ts';
import { correlation } from '../scenario/fields.ts';

/** The short rate is a random level, plus any `shift`. */
export type RandomRate = (Gaussian | (Diffusion & { readonly gaussian?: false })) & RateTerms;

interface RateTerms {
  /** Its average between two times. */
  shift?(from: number, to: number): number;
  readonly fundCorrelation: number;
  readonly varianceCorrelation: number;
  /** The price at `time`, if the level is then `rate`, of 1 paid `term` later. */
  bond(time: number, rate: number, term: number): number;
  /** How the logarithm of a bond's price falls with the short rate. */
  bondDuration(term: number): number;
}

/** Today's curve. */
export interface KnownRates {
  /** The short rate today. */
  readonly initial: number;
  /** Today's price of a bond to `to`, over that of one to `from`. */
  readonly discount: (from: number, to: number) => number;
  /** The same as a rate, exactly equal wherever forward rates are flat. */
  readonly forward: (from: number, to: number) => number;
}

export const fromForwards = (initial: number, forward: KnownRates['forward']): KnownRates => ({
  initial,
  forward,
  discount: (from, to) => (to === from ? 1 : Math.exp(-forward(from, to) * (to - from))),
});

export interface RateProcess<Keys> extends KnownRates {
  /** Present if the rate is known today but changes: its least and greatest values. */
  readonly curve?: readonly [number, number];
  readonly random?: RandomRate;
  /** What rho is taken in, with a step for differences. */
  readonly level: Movable<Keys> & { readonly step: number };
  /** The rate with every level moved, if moving `level` does not do that. */
  readonly shiftedBy?: (shift: number) => object;
  /** For the head of a result. By default the keys are listed. */
  readonly summary?: string;
}

type NoPart = keyof KnownRates | 'level' | 'shiftedBy' | 'summary';

/** Every optional part must be named here, so that a method which does not know it refuses it. */
export const rateFeatures = ({ curve, random }: RateProcess<unknown>) =>
  ({
    curve: curve && 'a rate curve',
    random: random && (random.gaussian ? 'a Gaussian rate' : 'a random rate'),
  }) as const satisfies Record<Exclude<keyof RateProcess<unknown>, NoPart>, string | undefined>;

export const RATE_RANGE = { min: -0.2, max: 0.5, percent: true, unit: 'a year' as const };

export const correlationKeys = {
  fundCorrelation: correlation.default(0).describe("Of its noise with the fund's."),
  varianceCorrelation: correlation.default(0).describe("Of its noise with the variance's."),
};
