import { expect, test } from 'vitest';
import { gmxb } from './command.ts';
import { SLOW } from './slow.ts';

test.each(['--option paths=20000', '--method lsmc --tolerance 0.05'])(
  'a seed gives the same digits on any number of threads: %s',
  (flags) => {
    const value = (threads, seed) =>
      gmxb(
        `price glwb-gbm --set holder.age=85 ${flags} --option seed=${seed} --threads ${threads} --json`,
      ).json().value;
    const alone = value(1, 7);
    expect(value(3, 7)).toBe(alone);
    expect(value(3, 8)).not.toBe(alone);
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
  'gmwb-heston-cir --option level=2',
  'gmwb-heston-cir --option level=2 --option splitting=hundsdorfer-verwer',
])('so does a larger one: %s', SLOW, sameOnThreads);
