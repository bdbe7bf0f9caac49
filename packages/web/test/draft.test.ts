import { expect, test } from 'vitest';
import { draftOf, withKey } from '../src/scenario/draft.ts';
import { rangeOf } from '../src/scenario/problems.ts';

const MERGED = 'market:\n  <<: { Rate: 3%, fund: { model: gbm, volatility: 20% } }\n---\n';
const marketAfter = (path, value) => draftOf(withKey(MERGED, path, value)).data.market;

test('the form edits and removes the keys that a merge brings', () => {
  expect(marketAfter(['market', 'fund', 'volatility'], 0.3)).toEqual({
    Rate: '3%',
    fund: { model: 'gbm', volatility: 0.3 },
  });
  expect(marketAfter(['market', 'rate'], undefined).Rate).toBeNull();
});

test('a second document is marked where it starts', () => {
  expect(draftOf('a: 1\n---\nb: 2').problem).toMatch(/line 2/);
  expect(rangeOf('a: 1\n---\nb: 2', []).from).toBe(5);
});
