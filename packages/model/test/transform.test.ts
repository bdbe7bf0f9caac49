import { C, gaussLegendre } from '@gmxb/numerics';
import { expect, test } from 'vitest';
import { HESTON } from '../../../test/scenarios.ts';
import { fundProcess } from '../src/funds/fund.ts';
import { jointTransform } from '../src/processes/square-root-transform.ts';
import { fellerRatio } from '../src/processes/square-root.ts';

/** E[exp(sX)], by integrating the joint transform over the final variance. */
function integrated(model, duration, s) {
  const t = jointTransform(model, duration)(s);
  const { nodes, weights } = gaussLegendre(300, -40, 2);
  return nodes.reduce((sum, y, j) => {
    const v = Math.exp(y);
    const linear = C.add(C.scale(t.from, model.initial), C.affine(fellerRatio(model) * y, v, t.to));
    return C.add(
      sum,
      C.scale(
        C.exp(C.add(C.add(t.constant, linear), t.bessel(Math.sqrt(model.initial * v)))),
        weights[j],
      ),
    );
  }, C.complex(0));
}

/** The same, by integrating Heston's Riccati equations with the midpoint rule. */
function riccati({ initial, reversion, mean, volatility: xi, correlation }, duration, s) {
  const slope = (b) =>
    C.add(
      C.scale(C.mul(s, C.affine(-1, 1, s)), 0.5),
      C.mul(b, C.add(C.affine(-reversion, correlation * xi, s), C.scale(b, (xi * xi) / 2))),
    );
  const dt = duration / 50_000;
  let [a, b] = [C.complex(0), C.complex(0)];
  for (let n = 0; n < 50_000; n++) {
    const middle = C.add(b, C.scale(slope(b), dt / 2));
    a = C.add(a, C.scale(middle, reversion * mean * dt));
    b = C.add(b, C.scale(slope(middle), dt));
  }
  return C.exp(C.add(a, C.scale(b, initial)));
}

const models = [HESTON, { ...HESTON, volOfVariance: 0.35, correlation: -0.9 }].map(
  (fund) => fundProcess(fund).stochasticVariance,
);

test.each(models)('the fund is a martingale before any correction (ξ = $volatility)', (model) => {
  expect(integrated(model, 1, C.complex(0)).re).toBeCloseTo(1, 8);
  expect(integrated(model, 1, C.complex(1)).re).toBeCloseTo(1, 8);
});

test.each(models)(
  'the phase is right where the Bessel argument has wound round (ξ = $volatility)',
  { tags: 'slow' },
  (model) => {
    for (const [duration, frequency] of [
      [1, 30],
      [1, 50],
      [10, 8],
    ]) {
      const s = C.complex(0, frequency);
      const exact = riccati(model, duration, s);
      expect(C.abs(C.sub(integrated(model, duration, s), exact)) / C.abs(exact)).toBeLessThan(1e-4);
    }
  },
);
