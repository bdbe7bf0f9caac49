/** The default first pass: a value function fitted on spread states. */
import {
  glwbSchedule,
  glwbValue,
  inductGlwb,
  polynomialAxis,
  startingPosition,
  timelineOf,
  type CurvesByDate,
  type FactorNodes,
  type Run,
  type Scenario,
  type ValueFunction,
} from '@gmxb/core';
import { sampledStepper, type MoveSample } from './local-regression.ts';
import { spreadStates, type States } from './states.ts';

export interface Lattice {
  readonly states: States;
  readonly factors: readonly FactorNodes[];
  readonly curves: CurvesByDate;
}

export async function train(
  scenario: Scenario,
  sample: MoveSample,
  refinement: number,
  run: Run,
): Promise<Lattice> {
  const datesPerYear = run.keep?.datesPerYear;
  const states = spreadStates(scenario, datesPerYear, sample.stepping, refinement);
  const { variance, rate } = startingPosition(scenario);
  const start = { variances: Float64Array.of(variance), rates: Float64Array.of(rate) };
  const stepper = sampledStepper(
    scenario,
    timelineOf(scenario, datesPerYear),
    states,
    start,
    sample,
  );
  const curves = await inductGlwb(glwbSchedule(scenario, datesPerYear), stepper, {
    ...run,
    keep: { dates: 'all' },
  });
  return { states, factors: stepper.factors, curves };
}

export const latticeValue = ({ states, factors, curves }: Lattice): ValueFunction =>
  glwbValue(curves, polynomialAxis(states.grid), factors);
