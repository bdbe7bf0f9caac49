/** Par yields, a calibration, Heston path steps and a European call, beside QuantLib in one run. Needs Debian's quantlib-python. */
import { execFileSync } from 'node:child_process';
import { readQuotes } from '@gmxb/files';
import { rateProcess, validateScenario, zeroRates, type YieldCurve } from '@gmxb/model';
import { Stream } from '@gmxb/numerics';
import { advanceOver, marketPath } from '@gmxb/paths';
import { plainRun } from '@gmxb/pricer';
import { duration } from '@gmxb/report';
import { calibrate } from '@gmxb/workbench';
import { Bench } from 'tinybench';
import { europeanValue } from '../../packages/solvers/splitting-pde/test/european.ts';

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
/** QuantLib solves each point to 1e-12. */
const CURVE_TOLERANCE = 1e-10;

async function medianSeconds(work: () => unknown): Promise<number> {
  const [{ result }] = await new Bench({ time: 500, iterations: 5, throws: true })
    .add('work', async () => void (await work()), { async: true })
    .run();
  return result.state === 'completed' ? result.latency.p50 / 1000 : NaN;
}

function fromQuantLib(script: string): unknown {
  const python = process.env.PYTHON ?? '/usr/bin/python3';
  return JSON.parse(execFileSync(python, [`bench/quantlib/${script}`], { encoding: 'utf8' }));
}

const curves = fromQuantLib('curves.py') as {
  name: string;
  couponsPerYear: number;
  yields: YieldCurve['curve'];
  factors: { time: number; factor: number }[];
}[];

for (const { name, couponsPerYear, yields, factors } of curves) {
  const curve = zeroRates(yields, 'par', couponsPerYear, 'continuous');
  const { discount } = rateProcess({ curve, compounding: 'continuous' });
  const gap = Math.max(...factors.map(({ time, factor }) => Math.abs(discount(0, time) - factor)));
  console.log(
    `Bootstrap of ${name}: discount factors within ${gap.toExponential(1)} of QuantLib's`,
  );
  if (!(gap < CURVE_TOLERANCE)) process.exitCode = 1;
}

const peer = fromQuantLib('peer.py') as {
  stepsPerSecond: number;
  grids: { value: number; seconds: number }[];
  calibrations: { rmse: number; seconds: number }[];
};

const quotes = await readQuotes('examples/dax-2002-07-05.csv');
const calibrations: typeof peer.calibrations = [];
while (calibrations.length < peer.calibrations.length) {
  const before = process.cpuUsage();
  const { rmse } = await calibrate(quotes, { model: 'heston' });
  const { user, system } = process.cpuUsage(before);
  calibrations.push({ rmse, seconds: (user + system) / 1e6 });
}
const fits = { QuantLib: peer.calibrations, gmxb: calibrations };
for (const [name, [first, ...later]] of Object.entries(fits)) {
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
for (const split of [2, 4, 8]) {
  const solve = () => europeanValue(call, split, run);
  console.log(line('gmxb', await solve(), await medianSeconds(solve)));
}
