import { expect, test } from 'vitest';
import { fields, FUND_MODELS, fundField, RATE_MODELS, rateField } from '@gmxb/model';
import { alternativesOf, startingValue } from '../src/form/alternatives.ts';

const start = (key, field, name) =>
  startingValue(
    key,
    alternativesOf(field).find((each) => each.name === name),
    undefined,
  );

test.each([
  ...Object.keys(FUND_MODELS).map((model) => [model, 'fund', fundField]),
  ...Object.keys(RATE_MODELS).map((model) => [model, 'rate', rateField]),
])('the menu has %s, and fills in valid keys for it', (model, key, field) =>
  expect(fields.read(field, start(key, field, model), key).model).toBe(model),
);

test('a curve from a file takes the place of a flat one', () =>
  expect(start('rate', rateField, 'hull-white, from a file')).toEqual({
    model: 'hull-white',
    file: 'rates.csv',
    reversion: 0.1,
    volatility: '1%',
  }));
