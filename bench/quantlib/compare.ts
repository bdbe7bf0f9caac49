/** Heston path steps, a European call and a calibration, beside QuantLib in one run. Needs Debian's quantlib-python. */
import { execFileSync } from 'node:child_process';
import { readQuotes } from '@gmxb/files';
import { validateScenario } from '@gmxb/model';
import { Stream } from '@gmxb/numerics';
import { advanceOver, marketPath } from '@gmxb/paths';
import { plainRun } from '@gmxb/pricer';
import { duration } from '@gmxb/report';
import { calibrate } from '@gmxb/workbench';
import { Bench } from 'tinybench';
import { europeanValue } from '../../packages/solvers/splitting-pde/src/european.ts';

const fund = {
  model: 'heston',
  variance: 0.04,
  reversion: 4,
  meanVariance: 0.25,
  volOfVariance: 1,
  correlation: -0.5,
} as const;
const call = { fund, term: 1, strike: 100, rate: 0.01, dividend: 0.02 };
const EXACT = 16.070154917;
const [PATHS, STEPS] = [5000, 200];

interface Calibration {
  rmse: number;
  seconds: number;
}

async function medianSeconds(work: () => unknown): Promise<number> {
  const [{ result }] = await new Bench({ time: 500, iterations: 5, throws: true })
    .add('work', async () => void (await work()), { async: true })
    .run();
  return result.state === 'completed' ? result.latency.p50 / 1000 : NaN;
}

const peer = JSON.parse(
  execFileSync(process.env.PYTHON ?? '/usr/bin/python3', ['bench/quantlib/peer.py'], {
    encoding: 'utf8',
  }),
) as {
  stepsPerSecond: number;
  grids: { value: number; seconds: number }[];
  calibrations: Calibration[];
};

const quotes = await readQuotes('examples/dax-2002-07-05.csv');
const calibrations: Calibration[] = [];
while (calibrations.length < peer.calibrations.length) {
  const before = process.cpuUsage();
  const { rmse } = await calibrate(quotes, { model: 'heston' });
  const { user, system } = process.cpuUsage(before);
  calibrations.push({ rmse, seconds: (user + system) / 1e6 });
}
for (const [name, [first, ...later]] of Object.entries({
  QuantLib: peer.calibrations,
  gmxb: calibrations,
})) {
  const median = later.map(({ seconds }) => seconds).sort((a, b) => a - b)[later.length >> 1];
  console.log(
    `Heston fitted to the DAX, ${name}: rmse ${first.rmse.toFixed(8)} in ${duration(first.seconds)} of processor time at first, then ${duration(median)}`,
  );
}

for (const scheme of ['euler', 'accurate'] as const) {
  const advance = advanceOver({ rate: call.rate, fund }, 1, { scheme, stepsPerYear: STEPS });
  const stream = new Stream('bench');
  const seconds = await medianSeconds(() => {
    for (let path = 0; path < PATHS; path++)
      advance(marketPath({ variance: fund.variance, regime: 0, rate: call.rate }), stream);
  });
  const rate = (PATHS * STEPS) / seconds;
  console.log(
    `Heston steps, ${scheme}: ${(rate / 1e6).toFixed(0)} million a second, ${(rate / peer.stepsPerSecond).toFixed(1)} times QuantLib's Euler scheme`,
  );
}

const run = plainRun(
  validateScenario({ contract: { type: 'gmwb', withdrawalRate: 1 }, market: { rate: 0, fund } }),
  {},
);
const line = (name: string, value: number, seconds: number): string =>
  `European call, ${name}: error ${Math.abs(value - EXACT).toExponential(1)} in ${duration(seconds)}`;
for (const { value, seconds } of peer.grids) console.log(line('QuantLib', value, seconds));
for (const split of [2, 4, 8])
  console.log(
    line(
      'gmxb',
      await europeanValue(call, split, run),
      await medianSeconds(() => europeanValue(call, split, run)),
    ),
  );
