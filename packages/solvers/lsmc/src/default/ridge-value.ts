/**
 * A value function for any number of bases: the size of a position, times ridge functions of its
 * shape. The shape is bounded however far the amounts grow, so the fit is never far from its data.
 */
import { fundProcess, moveSizeOf, rulesOf, type Scenario } from '@gmxb/model';
import type { Position, ValueFunction } from '@gmxb/pricer';
import { ridgesAt, type Ridges } from './ridges.ts';

export interface RidgeFits {
  /** The entries of a position's shape that are inputs: those that varied in training. */
  readonly used: readonly number[];
  /** For the start of each period. */
  readonly dates: readonly Ridges[];
}

const MARKS = 7;

/** Describes positions. `amounts` counts the account, and the bases besides the one that is the unit. */
export function shapesOf(scenario: Scenario) {
  const rules = rulesOf(scenario);
  const named = rules.form === 'actions' ? rules.secondBases : [];
  const [first, end] =
    rules.form === 'states' ? [Number(rules.scales), rules.bases.length] : [0, 0];
  const amounts = 1 + named.length + end - first;
  const fund = fundProcess(scenario.market.fund);
  const { regimes, stochasticVariance } = fund;
  const highVariance = (2 * moveSizeOf(fund).total) ** 2 || 1;
  const shape = new Float64Array(amounts + MARKS + (regimes?.variances.length ?? 1) - 1);

  /** Writes the `shape`: each amount over the size, and then all else that matters. Returns the size. */
  function describe(at: Position): number {
    let k = 0;
    shape[k++] = at.account;
    for (let b = 0; b < named.length; b++) shape[k++] = at[named[b]];
    for (let b = first; b < end; b++) shape[k++] = at.bases[b];
    let size = at.benefitBase;
    for (let a = 0; a < amounts; a++) size += Math.abs(shape[a]);
    for (let a = 0; a < amounts; a++) shape[a] /= size;
    shape[k++] = Number(at.account === 0);
    shape[k++] = Number(at.phase === 'accumulation');
    shape[k++] = at.phase === 'accumulation' ? 0 : at.phase;
    shape[k++] = Number(at.alive === 1);
    shape[k++] = Number(at.alive === 2);
    shape[k++] = stochasticVariance ? at.variance / (at.variance + highVariance) : 0;
    shape[k++] = at.rate;
    for (let regime = 1; k < shape.length; regime++) shape[k++] = Number(at.regime === regime);
    return size;
  }
  return { amounts, shape, describe };
}

export function ridgeValue(scenario: Scenario, { used, dates }: RidgeFits): ValueFunction {
  const [{ shape, describe }, inputs] = [shapesOf(scenario), new Float64Array(used.length)];
  return (date, at) => {
    if (date >= dates.length || at.benefitBase === 0) return 0;
    const size = describe(at);
    for (let i = 0; i < inputs.length; i++) inputs[i] = shape[used[i]];
    return size * ridgesAt(dates[date], inputs);
  };
}
