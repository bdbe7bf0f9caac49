/** Vega and rho: which keys move, by how much, and the slope that a grid method's solves give. */
import { fundProcess, rateProcess, type Scenario } from '@gmxb/model';
import type { Estimate, Solution } from '@gmxb/pricer';
import { kinkScale } from './kink-scale.ts';
import { varied } from '../sweep/vary.ts';

/** A scenario key to move: by `step`, where the value curves over a distance of about `scale`. */
export interface Parameter {
  readonly key: string;
  readonly at: number;
  readonly step: number;
  readonly scale: number;
  readonly least: number;
  readonly most: number;
  /** The key's value when the parameter is at `point`. */
  movedTo(point: number): unknown;
}

/** The size of the volatility or of the variance, in the long run. */
export function usualLevel({ market }: Scenario): number {
  const { variance, stochasticVariance, regimes } = fundProcess(market.fund);
  return stochasticVariance
    ? Math.max(variance, stochasticVariance.mean)
    : Math.max(Math.sqrt(Math.min(variance, ...(regimes?.variances ?? []))), 0.02);
}

export function parametersOf(scenario: Scenario): Record<'vega' | 'rho', Parameter> {
  const { fund, rate } = scenario.market;
  const [{ variance, stochasticVariance }, usual] = [fundProcess(fund), usualLevel(scenario)];
  // Near a date, the value curves with the variance until then, which may be far below the usual one.
  const untilDate = Math.max(kinkScale(scenario).volatility ** 2, usual / 100);
  const [key, at, scale, most] = stochasticVariance
    ? ['variance', variance, Math.min(usual, Math.max(variance, untilDate)), 2.25]
    : ['volatility', Math.sqrt(variance), usual, 1.5];
  const { regimes } = fundProcess(fund);
  const volatilities = regimes?.variances.map(Math.sqrt) ?? [];
  // Every regime's volatility moves by as much as today's.
  const everyRegime = regimes && {
    key: 'market.fund.regimes',
    least: at - Math.min(...volatilities),
    most: at + most - Math.max(...volatilities),
    movedTo: (point: number) => regimes.withVolatilities(point - at),
  };
  return {
    vega: {
      key: `market.fund.${key}`,
      at,
      step: (key === 'variance' ? 0.2 : 0.05) * scale,
      scale,
      least: 0,
      most,
      movedTo: Number,
      ...everyRegime,
    },
    rho: {
      key: 'market.rate',
      ...rateProcess(rate).level,
      scale: 0.02,
    },
  };
}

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
