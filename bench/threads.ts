/** What a second thread gains. */
import type { PriceOptions } from '../src/index.ts';
import { comparing, example, gmxb, type Case } from './case.ts';

function gain(name: string, work: (threads: number) => Promise<unknown>, target = ''): Case {
  return {
    name: `threads: ${name}`,
    repeated: true,
    run: comparing(
      () => work(1),
      () => work(2),
      (ratio) => `${(1 / ratio).toFixed(2)} times as fast on two${target}`,
    ),
  };
}

async function solve(name: string, options: PriceOptions & { method: string }): Promise<Case> {
  const scenario = await example(name);
  return gain(`${options.method}, ${name}`, (threads) =>
    gmxb.price(scenario, { ...options, threads }),
  );
}

const heston = await example('glwb-heston');
const vary = { 'contract.fee': Array.from({ length: 32 }, (_, k) => k / 1000) };

export const THREADS: readonly Case[] = [
  gain('sweep', (threads) => gmxb.sweep(heston, { vary, threads }), '; the target is 1.7'),
  await solve('glwb-heston', { method: 'monotone-fourier', level: 3 }),
  await solve('glwb-heston', { method: 'fourier-transform', L: 4096, J: 128 }),
  await solve('gmwb-heston-cir', { method: 'splitting-pde', tolerance: 1e-3 }),
  await solve('gmwb-continuous', { method: 'penalty-fd', level: 3 }),
  await solve('glwb-three-halves', { method: 'lsmc', tolerance: 0.1 }),
];
