/** A European call by this method's own stepper: a yardstick against published prices and other libraries. */
import { keepCurves, keptWidth, stretchedAxis, surfaceReader, zeroCurves } from '@gmxb/grid';
import { fundProcess, type Fund } from '@gmxb/model';
import { withTeam } from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';
import { factorsOf } from '../src/factors.ts';
import { pdeStepper } from '../src/stepper.ts';

interface Call {
  readonly fund: Fund;
  readonly term: number;
  /** The fund is worth 100. */
  readonly strike: number;
  readonly rate: number;
  readonly dividend: number;
}

/** `split` divides every step. The strike is a node on every grid. */
export function europeanValue(
  { fund, term, strike, rate, dividend }: Call,
  split: number,
  run: Run,
): Promise<number> {
  const market = { rate, fund };
  const factors = factorsOf(market, term);
  const axis = stretchedAxis(0.5, Math.asinh(2) / (12 * split), 48 * split, false);
  const variances = factors.variance.stretched(7, 1, split);
  const grid = {
    axis,
    variances,
    rates: Float64Array.of(rate),
    upwind: false,
    guaranteeLevel: 0,
    stepsOver: () => split * Math.ceil(3 * Math.sqrt(term)),
  };
  const stepper = pdeStepper({ market, ...factors, fee: dividend, durations: [term] }, grid, run);
  return withTeam(async (team) => {
    const curves = zeroCurves(team, axis, variances.length);
    for (const curve of curves)
      curve.rest.set(axis.accounts.map((account) => Math.max(account - 1, 0)));
    await stepper.expectation(team)(0, { survival: 1, paid: 0 }, curves, curves);
    const start = { variance: fundProcess(fund).variance, regime: 0, rate, alive: 0 };
    const kept = keepCurves(curves, new Float64Array(curves.length * keptWidth(axis)));
    return strike * surfaceReader(axis)(kept, stepper.factors[0], 100 / strike, start);
  });
}
