import {
  dynamicsOf,
  initialRate,
  isGlwb,
  positionOf,
  startingPhase,
  type Scenario,
} from '@gmxb/model';
import type { Position } from './solution.ts';

/** The policy and the market on the valuation date. */
export function startingPosition(scenario: Scenario): Position {
  const { account, benefitBase } = positionOf(scenario);
  const dynamics = dynamicsOf(scenario.market.fund);
  const variance =
    dynamics.kind === 'jump-diffusion' ? dynamics.volatility ** 2 : dynamics.variance;
  return {
    account,
    benefitBase,
    phase: isGlwb(scenario) ? startingPhase(scenario) : 0,
    variance,
    rate: initialRate(scenario.market.rate),
  };
}
