/** How often lsmc's interval holds the true value, over 100 seeds. */
import { example, gmxb } from './case.ts';

const SEEDS = 100;
const CASES = [
  { name: 'GBM', scenario: await example('glwb-gbm', { 'contract.fee': 0.0148867 }), truth: 100 },
  { name: '3/2', scenario: await example('glwb-three-halves'), truth: 99.9921 },
];

for (const { name, scenario, truth } of CASES) {
  const misses: number[] = [];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { value, error } = await gmxb.price(scenario, { method: 'lsmc', seed });
    misses.push(Math.abs(value - truth) / error);
  }
  console.log(
    `${name}: ${misses.filter((miss) => miss <= 1).length} of ${SEEDS} inside; the worst is ${Math.max(...misses).toFixed(2)} errors away`,
  );
}
