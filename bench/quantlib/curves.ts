/** Discount factors from par yields, beside QuantLib's. Fails if they differ. Needs Debian's quantlib-python. */
import { execFileSync } from 'node:child_process';
import { rateProcess, zeroRates, type YieldCurve } from '@gmxb/model';

/** QuantLib solves each point to 1e-12. */
const TOLERANCE = 1e-10;

const cases = JSON.parse(
  execFileSync(process.env.PYTHON ?? '/usr/bin/python3', ['bench/quantlib/curves.py'], {
    encoding: 'utf8',
  }),
) as {
  name: string;
  couponsPerYear: number;
  yields: YieldCurve['curve'];
  factors: { time: number; factor: number }[];
}[];

for (const { name, couponsPerYear, yields, factors } of cases) {
  const curve = zeroRates(yields, 'par', couponsPerYear, 'continuous');
  const { discount } = rateProcess({ curve, compounding: 'continuous' });
  const gap = Math.max(...factors.map(({ time, factor }) => Math.abs(discount(0, time) - factor)));
  console.log(
    `Bootstrap of ${name}: discount factors within ${gap.toExponential(1)} of QuantLib's`,
  );
  if (!(gap < TOLERANCE)) process.exitCode = 1;
}
