import { expect, test } from 'vitest';
import { convergenceRatio, iterationCount } from '../huang-forsyth/diagnostics.ts';
import published from '../huang-forsyth/published.json' with { type: 'json' };
import { contract, PAPER_FEES } from '../huang-forsyth/scenarios.ts';

const [central, oneSided] = published.table63;
const against = (printed, level, variant) => ({
  row: '',
  level,
  scenario: contract(printed.volatility, PAPER_FEES[printed.volatility]),
  printed,
  variant: { ...printed, ...variant },
});

test.each([
  ['values', 'match'],
  ['policy', 'fail'],
])(
  "a first guess from the %s is a %s on the paper's iteration counts",
  { tags: 'slow' },
  async (firstGuess, verdict) => {
    for (const printed of published.table63)
      expect((await iterationCount(against(printed, 1, { firstGuess }), {})).verdict).toBe(verdict);
  },
);

test.each([
  ['central', central, oneSided],
  ['one-sided', oneSided, central],
])(
  'only %s differences match the ratio printed for them',
  { tags: 'slow' },
  async (_, printed, other) => {
    const verdictOf = async ({ differencing }) =>
      (await convergenceRatio(against(printed, 3, { differencing }), other, {})).verdict;
    expect(await verdictOf(printed)).toBe('match');
    expect(await verdictOf(other)).toBe('fail');
  },
);
