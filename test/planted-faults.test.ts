/** The reproduction must be able to fail. Each method is wrapped in a fault, and the command run on it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { methodNamed } from '@gmxb/workbench';
import { scratchFolder } from './command.ts';
import { inProcess } from './in-process.ts';
import { SLOW, testFirst } from './slow.ts';

afterEach(() => vi.restoreAllMocks());

async function reproduce(table, only) {
  const out = scratchFolder();
  const { status } = await inProcess(['reproduce', table, '--only', only, '--out', out]);
  const report = readdirSync(out).find((name) => name.endsWith('.json'));
  const { cells } = JSON.parse(readFileSync(join(out, report), 'utf8'));
  return { status, cell: cells.find(({ quantity }) => quantity === 'value') };
}

/** Passes every value that the named calls give through `value`, and every error through `error`. */
function plant(method, calls, { value = (x) => x, error = (x) => x }) {
  const pricer = methodNamed(method);
  const faulty = (estimate) => ({ ...estimate, value: value(estimate.value) });
  for (const call of calls) {
    const sound = pricer[call];
    vi.spyOn(pricer, call).mockImplementation(async (...args) => {
      const { details, ...result } = await sound(...args);
      const estimators = details.low && { low: faulty(details.low), high: faulty(details.high) };
      return {
        ...faulty(result),
        error: error(result.error),
        details: { ...details, ...estimators },
      };
    });
  }
}

describe.each([
  ['monotone-fourier', 'lu-dang/7.8', ': 3, GBM value', ['valueAt']],
  ['monotone-fourier', 'lu-dang/7.4', 'Limit, Optimal, ratchet', ['price']],
  ['fourier-transform', 'huang-zeng-kwok/3', 'L = 64, J = 32, No surrender', ['valueAt']],
  ['lsmc', 'huang-kwok/2', ': III, J = 6', ['price']],
  ['penalty-fd', 'huang-forsyth/6.5', 'central, level 1', ['valueAt']],
  ['splitting-pde', 'huang-kwok/5', '3/2, enclosed', ['price']],
])('%s, in %s', (method, table, only, calls) => {
  // The cells of Huang and Kwok take seconds for each fault.
  const pace = table.startsWith('huang-kwok') ? SLOW : {};
  let status, sound;
  beforeAll(async () => {
    ({ status, cell: sound } = await reproduce(table, only));
    vi.restoreAllMocks();
  });

  test('matches without a fault', pace, () =>
    expect([status, sound.verdict, sound.method]).toEqual([0, 'match', method]),
  );

  const justPast = ({ computed, published, tolerance, allowedFromLimit, limit }) =>
    allowedFromLimit
      ? limit.computed + 1.02 * allowedFromLimit - computed
      : published + 1.02 * tolerance - computed;

  testFirst(1, [
    ['a doubled value', () => plant(method, calls, { value: (x) => 2 * x })],
    [
      'a bias just past the tolerance',
      () => plant(method, calls, { value: (x) => x + justPast(sound) }),
    ],
    ['a hugely inflated error', () => plant(method, ['price'], { error: (x) => 1e4 * x })],
  ])('fails with %s', pace, async (_, plantFault) => {
    plantFault();
    const { status, cell } = await reproduce(table, only);
    expect([status, cell.verdict]).toEqual([1, 'fail']);
  });
});
