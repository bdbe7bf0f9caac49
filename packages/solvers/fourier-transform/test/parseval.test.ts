import { expect, test } from 'vitest';
import { chainsOf, seriesOf } from '@gmxb/fourier';
import { frequencyStep, valueOn, zeroCurves } from '@gmxb/grid';
import { fundProcess } from '@gmxb/model';
import { alone, openWorkspace } from '@gmxb/numerics';
import { startRun } from '@gmxb/pricer';
import { TRANSFORM_CALLS } from '../../../../test/european.ts';
import { glwb, KOU } from '../../../../test/scenarios.ts';
import { fourierTransform } from '../src/index.ts';
import { kernelOf, matricesOf, parsevalOn } from '../src/parseval.ts';
import { splineAxis } from '../src/spline.ts';

const team = alone(openWorkspace());
const run = startRun(fourierTransform, glwb(), {});

async function callValue({ fund, term, strike, rate, dividend }, size, damping) {
  const grid = { low: -8, step: 64 / size, nodes: size / 2, size, smooth: true };
  const setup = { grid, damping, modes: size / 2 };
  const [transition] = chainsOf(fundProcess(fund), [term]).build({ refinement: 4 }).transitions;
  const series = await seriesOf(
    transition,
    { tilt: -damping, step: frequencyStep(grid), most: setup.modes },
    team,
    run,
  );
  const payoffs = zeroCurves(team, grid, transition.to);
  for (const payoff of payoffs) {
    payoff.slope = 1;
    for (let n = 0; n < grid.nodes; n++)
      payoff.rest[n + 1] = -Math.min(Math.exp(grid.low + n * grid.step), 1);
  }
  const out = zeroCurves(team, grid, 1);
  parsevalOn(setup, transition.to, team)(
    kernelOf(matricesOf(transition, series, setup, team), (rate - dividend) * term, setup, team),
    payoffs,
    Math.exp(-rate * term),
    0,
    out,
  );
  return strike * valueOn(splineAxis(grid, damping), out[0], 100 / strike);
}

test.each(TRANSFORM_CALLS)('a European call: $name', async (call) => {
  const [coarse, fine] = [
    await callValue(call, 2 ** 14, -1.25),
    await callValue(call, 2 ** 15, -1.25),
  ];
  expect(Math.abs(fine + (fine - coarse) / 3 - call.value)).toBeLessThan(2e-5);
});

test('the value does not depend on the damping', async () => {
  const [weak, strong] = await Promise.all(
    [-1.1, -2].map((damping) => fourierTransform.price(glwb(), { L: 2048, damping })),
  );
  expect(Math.abs(weak.value - strong.value)).toBeLessThan(1e-3);
  expect(strong.details).toMatchObject({ L: 2048, M: 1024, damping: -2 });
});

test('a damping beyond the last finite moment is refused', async () => {
  await expect(
    fourierTransform.price(glwb({ 'market.fund': { ...KOU, upRate: 1.8 } }), { damping: -2 }),
  ).rejects.toThrow(/no moment that high/);
});
