import { vary } from '../framework/vary.ts';
import suite from './suite.json' with { type: 'json' };

export const method = 'lsmc';

/** Table 1. */
export const gbm = vary({
  contract: {
    type: 'glwb',
    withdrawalRate: 0.05,
    bonus: 0.06,
    ratchetEvery: 3,
    surrenderCharge: [0.03, 0.02, 0.01],
  },
  holder: { age: 65, mortality: 'dav2004r-male' },
  market: { rate: 0.04, fund: { model: 'gbm', volatility: 0.2 } },
});

/** "Penalty 1" of Table 4, and "Penalty 2" of Table 9. */
export const penalties = [6, 10].map((first) =>
  [1, 2, 3, 4, 5, 25].map((until, i) => ({ until, rate: (first - i) / 100 })),
);

/** Tables 3 and 4. */
export const models = { '3/2': vary(suite.scenarios['3/2']), ONE: vary(suite.scenarios.ONE) };

/** The real-world drift of the fund. */
export const DRIFT = 0.07;

/** For a figure's title. */
export const BY_REGRESSION = "by our variant of the paper's regression, with control variates";
