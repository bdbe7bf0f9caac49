/** Vega and rho: the slope that a grid method's solves give. */
import { rhoParameter, vegaParameter, type MarketParameter, type Scenario } from '@gmxb/model';
import type { Estimate, Solution } from '@gmxb/pricer';
import { kinkScale } from './kink-scale.ts';
import { varied } from '../sweep/vary.ts';

export type Parameter = MarketParameter;

export const parametersOf = (scenario: Scenario) => ({
  vega: vegaParameter(scenario.market, kinkScale(scenario).years),
  rho: rhoParameter(scenario.market),
});

/** Two other values of the parameter, and the weights that give the slope from them and from its own. */
export function stencilOf({ at, step, least, most }: Parameter): {
  points: number[];
  weights: number[];
} {
  const side = at - step <= least ? 1 : at + step > most ? -1 : 0;
  if (side === 0)
    return { points: [at, at - step, at + step], weights: [0, -0.5 / step, 0.5 / step] };
  return {
    points: [at, at + side * step, at + 2 * side * step],
    weights: [-1.5, 2, -0.5].map((weight) => (side * weight) / step),
  };
}

/** Solves twice more. The result gives the slope of whatever `read` takes from a solution. */
export async function slopeOnGrid(
  parameter: Parameter,
  scenario: Scenario,
  base: Solution,
): Promise<(read: (solution: Solution, scenario: Scenario) => Estimate) => Estimate> {
  const { nearby } = base as Required<Solution>;
  const { points, weights } = stencilOf(parameter);
  const scenarios = points.map((point) =>
    varied(scenario, { [parameter.key]: parameter.movedTo(point) }),
  );
  const solves = [base];
  for (const moved of scenarios.slice(1)) solves.push(await nearby(moved));
  return (read) => {
    const values = solves.map((solution, k) => read(solution, scenarios[k]));
    const value = values.reduce((sum, each, k) => sum + weights[k] * each.value, 0);
    const [first, middle, last] = weights[0] === 0 ? [values[1], values[0], values[2]] : values;
    const curvature = Math.abs(first.value - 2 * middle.value + last.value) / parameter.step;
    // Far from a kink the slope grows exponentially, at a rate that the curvature shows.
    const growth = Math.min(curvature / Math.abs(value), 1) || 0;
    const truncation =
      curvature * (parameter.step / parameter.scale + growth / 3) +
      (Math.abs(value) * (parameter.step / parameter.scale) ** 2) / 3;
    return {
      value,
      error: values.reduce((sum, each, k) => sum + Math.abs(weights[k]) * each.error, truncation),
    };
  };
}
