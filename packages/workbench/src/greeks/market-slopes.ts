/** Vega and rho: the slope that a grid method's solves give. */
import { rhoParameter, vegaParameter, type MarketParameter, type Scenario } from '@gmxb/model';
import type { Estimate, Solution, ValueFunction } from '@gmxb/pricer';
import { weighted } from './account-slopes.ts';
import { kinkScale } from './kink-scale.ts';
import { varied } from '../sweep/vary.ts';

export type Parameter = MarketParameter;

export const parametersOf = (scenario: Scenario) => ({
  vega: vegaParameter(scenario.market, kinkScale(scenario).years),
  rho: rhoParameter(scenario.market),
});

/** The scenario with the parameter at two other values, and the weights that give the slope from it and them. */
export function stencilOf(scenario: Scenario, { key, at, step, least, most, movedTo }: Parameter) {
  const side = at - step <= least ? 1 : at + step > most ? -1 : 0;
  const points = (side ? [side, 2 * side] : [-1, 1]).map((steps) => at + steps * step);
  const weights = side ? [-1.5 * side, 2 * side, -0.5 * side] : [0, -0.5, 0.5];
  return {
    moved: points.map((point) => varied(scenario, { [key]: movedTo(point) })),
    weights: weights.map((weight) => weight / step),
    firstMove: points[0] - at,
  };
}

/** Two solves on one grid differ by no noise but rounding, so a parameter moves by only this share of its scale. */
const GRID_STEP = 1e-4;

/** What to take from a value function, and any correction to that, which only the finest grid gives. */
export interface Reading {
  read(value: ValueFunction, scenario: Scenario): number;
  correction?(value: ValueFunction, scenario: Scenario): Estimate | undefined;
}

/**
 * Solves twice more on each grid, and takes the limit of the differences. The difference's own error
 * is its distance from one of lower order. An error that no grid shows is taken to change over the parameter's scale.
 */
export async function slopeOnGrid(
  parameter: Parameter,
  scenario: Scenario,
  base: Solution,
): Promise<(reading: Reading) => Estimate> {
  const { nearby, estimate, floor, value: finest } = base as Required<Solution>;
  const step = Math.min(parameter.step, GRID_STEP * parameter.scale);
  const { moved, weights, firstMove } = stencilOf(scenario, { ...parameter, step });
  const solves = [{ scenario, from: (value: ValueFunction) => value }];
  for (const each of moved) solves.push({ scenario: each, from: await nearby(each) });
  return (reading) => {
    const valuesOn = (value: ValueFunction): number[] =>
      solves.map((each) => reading.read(each.from(value), each.scenario));
    const slope = estimate((value) => weighted(weights, valuesOn(value)));
    const values = valuesOn(finest);
    const oneSided = (values[1] - values[0]) / firstMove;
    const corrections = solves.map((each) =>
      reading.correction?.(each.from(finest), each.scenario),
    );
    const corrected = corrections.map((each) => each?.value ?? 0);
    const unseen = floor * Math.abs(values[0]) + (corrections[0]?.error ?? 0);
    return {
      value: slope.value + weighted(weights, corrected),
      error:
        slope.error + Math.abs(weighted(weights, values) - oneSided) + unseen / parameter.scale,
    };
  };
}
