/** The reproduction must be able to fail. Each method is wrapped in a fault, and the command run on it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { withOverrides } from '@gmxb/model';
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
  return { status, cell: cells[0] };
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
  ['fourier-transform', 'huang-zeng-kwok/3', 'L = 128, J = 64, No surrender', ['valueAt']],
  ['lsmc', 'huang-kwok/2', ': III, J = 6, LSMC', ['price']],
  ['penalty-fd', 'huang-forsyth/6.5', 'central, level 1, Value', ['valueAt']],
  ['splitting-pde', 'huang-kwok/5', '3/2, enclosed', ['price']],
])('%s, in %s', (method, table, only, calls) => {
  // The cells of Huang and Kwok, and of Huang and Forsyth, take seconds for each fault.
  const slow = /^huang-(kwok|forsyth)/.test(table);
  let status, sound;
  beforeAll(async () => {
    ({ status, cell: sound } = await reproduce(table, only));
    vi.restoreAllMocks();
  });

  test('matches without a fault', slow ? SLOW : {}, () =>
    expect([status, sound.verdict, sound.method]).toEqual([0, 'match', method]),
  );

  // On a grid of our choosing, a run just outside the tolerance differs. It fails once it is far from the limit.
  const justPast = ({
    computed,
    published,
    tolerance,
    allowedFromLimit,
    limit,
    series,
    assumed,
  }) =>
    series && assumed
      ? limit.computed + 1.02 * allowedFromLimit - computed
      : published + 1.02 * tolerance - computed;

  testFirst(slow ? 0 : 1, [
    ['a doubled value', () => plant(method, calls, { value: (x) => 2 * x })],
    [
      'a bias just past the tolerance',
      () => plant(method, calls, { value: (x) => x + justPast(sound) }),
    ],
    ['a hugely inflated error', () => plant(method, ['price'], { error: (x) => 1e4 * x })],
  ])('fails with %s', async (_, plantFault) => {
    plantFault();
    const { status, cell } = await reproduce(table, only);
    expect([status, cell.verdict]).toEqual([1, 'fail']);
  });
});

test.each(['fundCorrelation', 'varianceCorrelation'])(
  "a wrong sign of the rate's %s fails a cell that already differs",
  SLOW,
  async (key) => {
    for (const pricer of [methodNamed('splitting-pde'), methodNamed('lsmc')]) {
      const sound = pricer.price;
      vi.spyOn(pricer, 'price').mockImplementation((scenario, options) =>
        sound(
          withOverrides(scenario, { [`market.rate.${key}`]: -scenario.market.rate[key] }),
          options,
        ),
      );
    }
    const { status, cell } = await reproduce('gudkov/6', 'κ = 0.1, σ = 0.15');
    expect([status, cell.verdict]).toEqual([1, 'fail']);
    expect(cell.note).toContain('a separate implementation');
  },
);
