import { chainsOf } from '@gmxb/fourier';
import { polynomialAxis, valueOn, zeroCurves } from '@gmxb/grid';
import { fundProcess } from '@gmxb/model';
import { alone, openWorkspace } from '@gmxb/numerics';
import { startRun } from '@gmxb/pricer';
import { expect, test } from 'vitest';
import { TRANSFORM_CALLS } from '../../../../test/european.ts';
import { glwb } from '../../../../test/scenarios.ts';
import { convolutionOn } from '../src/convolution.ts';
import { monotoneFourier } from '../src/index.ts';
import { buildKernel } from '../src/kernel.ts';
import { paperGrid } from '../src/paper-grid.ts';

const run = startRun(monotoneFourier, glwb(), {});
const team = alone(openWorkspace());
const STRICT = { negativeMass: 1e-8, change: 1e-6 };

/** A call is the fund plus −min(fund, strike). In units of the strike, the kink is on a node. */
async function callValue({ fund, term, strike, rate, dividend }, level) {
  const grid = paperGrid(level, { low: -8 * term ** 0.9 - 4, high: 8 * term ** 0.9 + 4 });
  const [transition] = chainsOf(fundProcess(fund), [term]).build({ refinement: 4 }).transitions;
  const kernel = await buildKernel(transition, grid, (rate - dividend) * term, STRICT, team, run);
  const payoffs = zeroCurves(team, grid, transition.to);
  for (const payoff of payoffs) {
    payoff.slope = 1;
    for (let n = 0; n < grid.nodes; n++)
      payoff.rest[n + 1] = -Math.min(Math.exp(grid.low + n * grid.step), 1);
  }
  const out = zeroCurves(team, grid, 1);
  convolutionOn(grid, transition.to, team)(kernel, payoffs, Math.exp(-rate * term), 0, out);
  return strike * valueOn(polynomialAxis({ ...grid, smooth: true }), out[0], 100 / strike);
}

test.each(TRANSFORM_CALLS)('a European call: $name', { tags: 'slow' }, async (call) => {
  const [coarse, fine] = [await callValue(call, 6), await callValue(call, 7)];
  expect(Math.abs(fine + (fine - coarse) / 3 - call.value)).toBeLessThan(2e-5);
});

test('a density narrower than the grid is monotone only after α has doubled', async () => {
  const grid = paperGrid(0, { low: -5, high: 10 });
  const [transition] = chainsOf(fundProcess({ model: 'gbm', volatility: 0.005 }), [1]).build({
    refinement: 0,
  }).transitions;
  const loose = await buildKernel(
    transition,
    grid,
    0.04,
    { negativeMass: 1, change: 1e9 },
    team,
    run,
  );
  const strict = await buildKernel(transition, grid, 0.04, STRICT, team, run);
  expect(loose.negativeMass).toBeGreaterThan(1e-3);
  expect(strict.negativeMass).toBeLessThan(1e-8);
  expect(strict.alpha).toBeGreaterThan(loose.alpha);
});

test("the paper's scheme converges at second order, and states its error on a fixed grid", async () => {
  const scenario = glwb({ 'contract.fee': 0 });
  const limit = 111.2833;
  const [first, second] = await Promise.all(
    [1, 3].map((level) => monotoneFourier.price(scenario, { level })),
  );
  expect(Math.log2((first.value - limit) / (second.value - limit)) / 2).toBeCloseTo(2, 0.7);
  expect(first.error).toBeCloseTo(first.value - limit, 2);
  expect(first.details.accountNodes).toBe(1025);
});
