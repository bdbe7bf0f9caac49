/** GBM whose volatility and rate switch between regimes that the holder sees, as in Forsyth and Vetzal (2014). */
import {
  entryOf,
  list,
  number,
  numberIn,
  refuse,
  section,
  word,
  type ValueOf,
} from '../scenario/fields.ts';
import { fieldOf, type FundDefinition, type Search } from './definition.ts';
import { volatility } from './gbm.ts';

const [MOST_REGIMES, FASTEST] = [8, 365];

const field = section({
  model: word(['regime-switching']).describe(
    'A volatility and a rate that switch between regimes.',
  ),
  regimes: list(
    section({
      volatility: fieldOf(volatility),
      rateShift: number({ min: -0.2, max: 0.2, percent: true })
        .default(0)
        .describe('Added to the short rate in this regime.'),
    }),
    2,
    MOST_REGIMES,
  ).describe('Two to eight regimes.'),
  switching: list(list(number({ min: -MOST_REGIMES * FASTEST, max: FASTEST }))).describe(
    'Risk-neutral yearly intensities, from the row to the column. The diagonal is ignored.',
  ),
  regime: number({ min: 1, max: MOST_REGIMES, whole: true })
    .default(1)
    .describe("Today's, from 1."),
}).superRefine(({ regimes: { length }, switching, regime }, context) => {
  if (regime > length) refuse(context, `found ${regime}; there are ${length} regimes.`, ['regime']);
  if (switching.length !== length || switching.some((row) => row.length !== length))
    refuse(context, `expected ${length} rows of ${length} intensities, one for each regime.`, [
      'switching',
    ]);
  switching.forEach((row, i) =>
    row.forEach((intensity, j) => {
      if (i !== j && intensity < 0)
        refuse(context, `found ${intensity}; expected 0 or more.`, ['switching', i, j]);
    }),
  );
});

export const regimeSwitching: FundDefinition<ValueOf<typeof field>> = {
  typical: {
    regimes: [{ volatility: '15%' }, { volatility: '30%' }],
    switching: [
      [0, 0.3],
      [1, 0],
    ],
  },
  thinnerTail: 'a lower volatility among market.fund.regimes',
  field,

  process: ({ regimes, switching, regime }) => ({
    variance: regimes[regime - 1].volatility ** 2,
    regimes: {
      variances: regimes.map(({ volatility }) => volatility ** 2),
      rateShifts: regimes.map(({ rateShift }) => rateShift),
      generator: switching.map((row, i) =>
        row.with(i, -row.reduce((sum, each, j) => (j === i ? sum : sum + each), 0)),
      ),
      initial: regime - 1,
    },
  }),

  /** Every regime's volatility moves by as much as today's. */
  vega({ regimes, regime }) {
    const all = regimes.map((each) => each.volatility);
    const at = all[regime - 1];
    return {
      key: 'regimes',
      measures: 'volatility',
      at,
      least: at - Math.min(...all),
      most: at + volatility.range.max - Math.max(...all),
      movedTo: (point) =>
        regimes.map((each) => ({
          ...each,
          volatility: Math.max(each.volatility + (point - at), 0),
        })),
    };
  },

  search({ regimes, start }) {
    const listed = entryOf(start, 'regimes');
    const wanted = regimes ?? (Array.isArray(listed) ? listed.length : 2);
    const count = numberIn({ min: 2, max: MOST_REGIMES, whole: true }, wanted, 'regimes');
    const today = entryOf(start, 'regime') ?? 1;
    return searchOver(count, numberIn({ min: 1, max: count, whole: true }, today, 'start.regime'));
  },
};

/** `today` counts from 1. The starts make it the calmest, the wildest and each in between. */
function searchOver(count: number, today: number): Search {
  const regimes = [...Array(count).keys()];
  const moves = regimes.flatMap((from) =>
    regimes.filter((to) => to !== from).map((to) => `switching[${from}][${to}]`),
  );
  return {
    parameters: [
      ...regimes.map((k) => ({ name: `regimes[${k}].volatility`, ...volatility.fitted })),
      ...moves.map((name) => ({ name, lowest: 1e-3, highest: 50 })),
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
    isFixed: (name, value) =>
      /^(regime|switching\[(\d)\]\[\2\])$/i.test(name) ||
      (/\.rateShift$/i.test(name) && value === 0),
  };
}
