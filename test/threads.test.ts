import { expect, test, vi } from 'vitest';
import { threadRunner } from '@gmxb/runner';
import { price } from '@gmxb/workbench';
import { gmxb } from './command.ts';
import { glwb, HESTON } from './scenarios.ts';
import { SLOW } from './slow.ts';

test.each([{ paths: 20_000 }, { tolerance: 0.05 }])(
  'a seed gives the same digits on any number of threads: %j',
  SLOW,
  async (options) => {
    // A short valuation starts no threads, but it uses those that are there.
    const threads = threadRunner(new URL('../dist/gmxb-worker.js', import.meta.url), 3);
    const runner = { width: 3, started: true, run: vi.fn(threads.run) };
    const value = async (more) =>
      (await price(glwb({ 'holder.age': 85 }), { method: 'lsmc', ...options, ...more })).value;
    const alone = await value({ seed: 7 });
    expect(await value({ seed: 7, runner })).toBe(alone);
    expect(runner.run).toHaveBeenCalled();
    expect(await value({ seed: 8, runner })).not.toBe(alone);
  },
);

function sameOnThreads(line) {
  const value = (threads) => gmxb(`price ${line} --threads ${threads} --json`).json().value;
  expect(value(3)).toBe(value(1));
}

test.each(['gmwb-yearly --method monotone-fourier --option level=3'])(
  'a large grid gives the same digits on any number of threads: %s',
  sameOnThreads,
);

test.each([
  'gmwb-yearly --method splitting-pde --option level=4 --option splitting=hundsdorfer-verwer',
  'glwb-heston --option level=2',
  'gmwb-continuous --option level=3',
  'gmwb-yearly --method splitting-pde --option level=4 --option splitting=hundsdorfer-verwer --set market.fund={"model":"merton","volatility":0.2,"jumpIntensity":1,"jumpMean":0,"jumpVolatility":0.1}',
  'glwb-heston --method fourier-transform --option level=2 --option L=2048',
  'glwb-heston --method fourier-transform --option scheme=default --option level=2 --set contract.deathGuarantee={"rollUp":0.03} --set holder.age=85',
  'glwb-heston --method splitting-pde --option scheme=default --option level=2 --set contract.deathGuarantee={"rollUp":0.03} --set holder.age=85',
  'gmwb-heston-cir --option level=2',
  'gmwb-heston-cir --option level=2 --option splitting=hundsdorfer-verwer',
])('so does a larger one: %s', SLOW, sameOnThreads);

test('a grid that can keep only some of the threads busy gives the same digits', async () => {
  // No helper comes, so the leader takes every part.
  const runner = { width: 64, started: true, run: vi.fn(() => Promise.resolve()) };
  const value = async (more) =>
    (
      await price(glwb({ 'market.fund': HESTON }), {
        method: 'splitting-pde',
        tolerance: 0.002,
        ...more,
      })
    ).value;
  expect(await value({ runner })).toBe(await value({}));
  expect(runner.run).toHaveBeenCalled();
});
