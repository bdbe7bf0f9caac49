import { stretchedAxis } from '@gmxb/grid';
import { withTeam } from '@gmxb/numerics';
import { expect, test } from 'vitest';
import { newField } from '../src/mesh.ts';
import { accountDirection, factorDirection } from '../src/operators.ts';
import { termsOn } from '../src/terms.ts';

test.each([
  [20, 0],
  [21, 0.1],
])(
  'the terms of a value that is linear in the account are exact at each of %i accounts, at a withdrawal of %f',
  (nodes, withdrawal) =>
    withTeam(async (team) => {
      const { accounts } = stretchedAxis(0.3, 0.2, nodes - 1, true);
      const [variances, rates, fee] = [Float64Array.of(0.04), Float64Array.of(0.01, 0.05), 0.02];
      const mesh = { accounts, variances, rates, upwind: false, team };
      const factors = [variances, rates].map((levels) => factorDirection({}, levels, 1, mesh));
      const terms = termsOn(mesh, factors, [0, 0, 0], accountDirection(mesh, fee));
      const [field, out] = [newField(mesh), newField(mesh)];
      field.forEach((_, k) => (field[k] = 2 + 3 * accounts[k % nodes]));
      terms.update({ duration: 1, withdrawal, variances, rates });
      terms.apply(field, 1, out, [0, 2]);
      out.forEach((found, k) => {
        const [x, rate] = [accounts[k % nodes], rates[Math.floor(k / nodes)]];
        expect(found).toBeCloseTo(-2 * rate - 3 * fee * x - (x > 0 ? 3 * withdrawal : 0), 11);
      });
    }),
);
