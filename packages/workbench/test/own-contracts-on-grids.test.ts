/** Own contracts whose values are known in closed form, each with one thing that a grid must find by itself. */
import { loadOwn, validateScenario } from '@gmxb/model';
import { expect, test } from 'vitest';
import { normal } from '../../../test/normal.ts';
import { price } from '../src/index.ts';

const [RATE, VOLATILITY] = [0.03, 0.2];
const DRIFT = RATE - VOLATILITY ** 2 / 2;
const market = { rate: RATE, fund: { model: 'gbm', volatility: VOLATILITY } };
const discount = (years) => Math.exp(-RATE * years);

/** For the fund's growth G over a year: the chance that G exceeds k, and the mean of G there. */
const above = (k) => normal((DRIFT - Math.log(k)) / VOLATILITY);
const meanAbove = (k) => Math.exp(RATE) * normal((DRIFT - Math.log(k)) / VOLATILITY + VOLATILITY);
const meanCall = (k) => meanAbove(k) - k * above(k);

/** `first` gives the state after each date but the last, on which `last` gives the payment. */
const contractOf = (years, first, last, rest = {}) => ({
  dates: () => Array.from({ length: years }, (_, k) => k + 1),
  actions: (state, date) => [
    date.last ? { name: 'mature', cash: last(state) } : { name: 'stay', next: first(state) },
  ],
  ...rest,
});

function geometricAverageCall(years) {
  const mean = (DRIFT * (years + 1)) / 2;
  const spread = VOLATILITY * Math.sqrt(((years + 1) * (2 * years + 1)) / (6 * years));
  const mass = Math.exp(mean + spread ** 2 / 2);
  return 100 * (mass * normal(mean / spread + spread) - normal(mean / spread));
}

const CASES = {
  'a jump in the account': [
    contractOf(1, null, ({ account }) => (account > 113 ? 150 : account)),
    discount(1) * (150 * above(1.13) + 100 * (Math.exp(RATE) - meanAbove(1.13))),
  ],
  'a band narrower than a cell': [
    contractOf(1, null, ({ account }) => (account > 104.1 && account < 104.6 ? 1000 : 0)),
    discount(1) * 1000 * (above(1.041) - above(1.046)),
  ],
  'a jump along a base': [
    contractOf(
      2,
      ({ account }) => ({ first: account }),
      ({ account, first }) => (first > 107 ? account : 20),
      { bases: ['first'] },
    ),
    100 * discount(1) * meanAbove(1.07) + 20 * discount(2) * (1 - above(1.07)),
  ],
  'a payment for an empty account alone': [
    contractOf(
      2,
      ({ account }) => ({ account: Math.max(account - 90, 0) }),
      ({ account }) => (account > 0 ? account : 30),
    ),
    100 * discount(1) * meanCall(0.9) + 30 * discount(2) * (1 - above(0.9)),
  ],
  'a base that grows without limit': [
    contractOf(
      3,
      ({ account, product }) => ({ product: product * Math.cbrt(account / 100) }),
      ({ account, product }) => Math.max(product * Math.cbrt(account / 100) - 100, 0),
      { bases: ['product'] },
    ),
    discount(3) * geometricAverageCall(3),
  ],
  'two bases that scale': [
    contractOf(
      2,
      ({ account, start, credited }) => ({
        start: Math.max(account, 1e-9 * start),
        credited: credited * Math.min(Math.max(account / start, 1), 1.1),
      }),
      ({ account, start, credited }) => credited * Math.min(Math.max(account / start, 1), 1.1),
      { bases: ['start', 'credited'], scales: true },
    ),
    100 * discount(2) * (1 + meanCall(1) - meanCall(1.1)) ** 2,
  ],
};

const METHODS = ['monotone-fourier', 'fourier-transform', 'splitting-pde'];

test.each(Object.keys(CASES).flatMap((name) => METHODS.map((method) => [name, method])))(
  '%s, by %s',
  async (name, method) => {
    const [contract, exact] = CASES[name];
    const unload = loadOwn({ contracts: [{ name: 'own', ...contract }] });
    try {
      const holder = { behaviour: 'static' };
      const scenario = validateScenario({ contract: { type: 'own' }, holder, market });
      const { value, error } = await price(scenario, { method });
      expect(error).toBeLessThan(0.01);
      expect(Math.abs(value - exact)).toBeLessThan(error);
    } finally {
      unload();
    }
  },
);
