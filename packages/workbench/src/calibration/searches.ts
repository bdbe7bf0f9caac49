/** For each model, what is fitted and where the search starts. Every bound lies within the key's range in a scenario. */
import { positive, signed, type Parameter } from './parameters.ts';

export interface Search {
  readonly parameters: readonly Parameter[];
  /** Values of the parameters, for quotes whose usual volatility is `level`. */
  starts(level: number): number[][];
  /** The fund's keys, where they are not simply the parameters. */
  keysFrom?(values: readonly number[]): object;
}

const volatility = (name = 'volatility'): Parameter => positive(name, 0.005, 1.5);
const jumpIntensity = positive('jumpIntensity', 1e-4, 100);

const VARIANCE = [
  positive('variance', 1e-5, 2.25),
  positive('meanVariance', 1e-5, 2.25),
  positive('reversion', 1e-3, 1000),
  positive('volOfVariance', 1e-3, 5),
  signed('correlation', -0.999, 0.999, 0.7),
];
const NORMAL_JUMPS = [
  jumpIntensity,
  signed('jumpMean', -3, 1, 0.15),
  positive('jumpVolatility', 1e-3, 1.5),
];
/** Ordinary, rare and large, frequent and small, and upward. */
const NORMAL_JUMP_STARTS = [
  [0.5, -0.12, 0.15],
  [0.1, -0.4, 0.3],
  [3, -0.04, 0.06],
  [0.3, 0.1, 0.1],
];

export const SEARCHES: Readonly<Record<string, Search>> = {
  gbm: { parameters: [positive('volatility', 1e-3, 1.5)], starts: (level) => [[level]] },
  merton: {
    parameters: [volatility(), ...NORMAL_JUMPS],
    starts: (level) => NORMAL_JUMP_STARTS.map((jumps) => [0.8 * level, ...jumps]),
  },
  kou: {
    parameters: [
      volatility(),
      jumpIntensity,
      signed('upProbability', 0, 1, 0.4),
      positive('upRate', 1.5, 1000),
      positive('downRate', 0.2, 1000),
    ],
    starts: (level) => [
      [0.8 * level, 1, 0.3, 15, 8],
      [0.8 * level, 0.2, 0.3, 6, 3],
      [0.6 * level, 5, 0.4, 30, 15],
    ],
  },
  heston: {
    parameters: VARIANCE,
    starts: (level) => [[level ** 2, level ** 2, 2, 3 * level, -0.5]],
  },
  bates: {
    parameters: [...VARIANCE, ...NORMAL_JUMPS],
    starts: (level) =>
      NORMAL_JUMP_STARTS.map((jumps) => [
        0.7 * level ** 2,
        0.7 * level ** 2,
        2,
        2 * level,
        -0.6,
        ...jumps,
      ]),
  },
};

/** `today` counts from 1. The starts make it the calmest, the wildest and each in between. */
export function regimeSearch(count: number, today: number): Search {
  const regimes = [...Array(count).keys()];
  const moves = regimes.flatMap((from) =>
    regimes.filter((to) => to !== from).map((to) => [from, to]),
  );
  return {
    parameters: [
      ...regimes.map((k) => volatility(`regimes[${k}].volatility`)),
      ...moves.map(([from, to]) => positive(`switching[${from}][${to}]`, 1e-3, 50)),
    ],
    starts: (level) =>
      regimes.flatMap((turn) =>
        [0.5, 4].map((pace) => [
          ...regimes.map((k) => 0.6 * level * 2.5 ** (((k + turn) % count) / (count - 1))),
          ...moves.map(() => pace / (count - 1)),
        ]),
      ),
    keysFrom: (values) => ({
      regimes: regimes.map((k) => ({ volatility: values[k], rateShift: 0 })),
      switching: regimes.map((from) =>
        values
          .slice(count + from * (count - 1), count + (from + 1) * (count - 1))
          .toSpliced(from, 0, 0),
      ),
      regime: today,
    }),
  };
}

/** Only the start tells how large a plugin's parameters are. */
export const ownSearch = (start: ReadonlyMap<string, number>): Search => ({
  parameters: [...start].map(([name, value]) => signed(name, -1e9, 1e9, Math.abs(value) || 0.1)),
  starts: () => [],
});
