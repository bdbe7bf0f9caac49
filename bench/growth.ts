/** Each solver at two sizes about ten times apart. A grid can only double, so it grows eightfold. */
import type { PriceOptions } from '../src/index.ts';
import { example, gmxb, solving, type Case } from './case.ts';

const hundsdorferVerwer = { method: 'splitting-pde', splitting: 'hundsdorfer-verwer' } as const;
const paths = {
  method: 'lsmc',
  basis: 6,
  varianceBasis: 3,
  timeStep: 'accurate',
  stepsPerYear: 12,
} as const;

const PAIRS: readonly [string, PriceOptions & { method: string }, keyof PriceOptions, number[]][] =
  [
    ['glwb-gbm', { method: 'monotone-fourier' }, 'level', [5, 8]],
    ['glwb-gbm', { method: 'fourier-transform' }, 'L', [2 ** 14, 2 ** 17]],
    ['gmwb-continuous', { method: 'penalty-fd' }, 'level', [3, 4]],
    ['glwb-heston', hundsdorferVerwer, 'level', [3, 4]],
    ['glwb-three-halves', paths, 'paths', [1e5, 1e6]],
  ];

export const GROWTH: Case[] = [];
for (const [name, options, key, sizes] of PAIRS)
  for (const size of sizes)
    GROWTH.push({
      name: `growth: ${options.method}, ${name}, ${key} ${size}`,
      megabytes: size === 1e6 ? 1500 : undefined,
      run: solving(gmxb.price, await example(name), { ...options, [key]: size }),
    });
