/**
 * The first pass for rules of any form and size. From the last date to the first, the mean of the
 * next date's fit is taken at explored states, and regressed on ridge functions of those states.
 *
 * The value is the size of a position, times ridge functions of its shape. The shape is bounded
 * however far the amounts grow, so the fit is never far from its data.
 */
import { fundProcess, moveSizeOf, randomFactors, rulesOf, type Scenario } from '@gmxb/model';
import { Stream } from '@gmxb/numerics';
import { isExact, survivingDiscounts, timelineOf } from '@gmxb/paths';
import type { Position, Run, ValueFunction } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { exploredStates } from './explored-states.ts';
import { onePeriod, type Holding, type Sample } from './one-period.ts';
import { flatRidges, ridgeRegression, ridgesAt, type Ridges } from './ridges.ts';

export interface RidgeFits {
  /** The entries of a position's shape that are inputs: those that varied in training. */
  readonly used: readonly number[];
  /** For the start of each period. */
  readonly dates: readonly Ridges[];
}

const MARKS = 7;

/** Describes positions. `amounts` counts the account, and the bases besides the one that is the unit. */
function shapesOf(scenario: Scenario) {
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

/** Limits on the coefficients of one date, and on the states of all dates. */
const MOST = { coefficients: 400, states: 600_000 };
const STATES_PER_COEFFICIENT = 12;
/** Of the tolerance: a date's residuals, weighted by the chance of getting there, need be no smaller. */
const RESIDUAL_SHARE = 0.02;

/** Each step of `refinement` takes half as many again of ridges and of moves from each state. */
function sizesFor({ scenario }: Sampling, dates: number, refinement: number) {
  const cases = [fundProcess(scenario.market.fund).regimes, rulesOf(scenario).survivors > 1];
  const dimensions =
    shapesOf(scenario).amounts + randomFactors(scenario) + cases.filter(Boolean).length;
  const more = 1.5 ** refinement;
  const coefficients = Math.min(
    more * (6 + 3 * dimensions) * (dimensions + 2),
    MOST.coefficients,
    MOST.states / dates / STATES_PER_COEFFICIENT,
  );
  return {
    ridges: Math.ceil(coefficients / (dimensions + 2)),
    states: Math.ceil(STATES_PER_COEFFICIENT * coefficients),
    moves: 2 * Math.round(more * (isExact(scenario.market) ? 4 : 6)),
  };
}

/** The account's share is always among them. */
function entriesThatVary({ scenario }: Sampling, states: readonly Holding[][]): number[] {
  const { shape, describe } = shapesOf(scenario);
  describe(states[0][0].at);
  const [first, varies] = [shape.slice(), Array.from(shape, (_, k) => k === 0)];
  for (const date of states)
    for (const { at } of date) {
      describe(at);
      for (let k = 0; k < shape.length; k++) varies[k] ||= shape[k] !== first[k];
    }
  return [...shape.keys()].filter((k) => varies[k]);
}

/** The slope of the residuals on their predictions, from 0 to 1. In full, a poor fit's predictions would spoil the next fit, and so on. */
function shareBorneOut(predicted: readonly number[], residuals: readonly number[]): number {
  const product = (other: readonly number[]): number =>
    predicted.reduce((sum, each, p) => sum + each * other[p], 0);
  return Math.min(Math.max(product(residuals) / product(predicted) || 0, 0), 1);
}

export async function trainRidges(
  sampling: Sampling,
  name: string,
  refinement: number,
  run: Run,
  guide?: ValueFunction,
): Promise<RidgeFits> {
  const { scenario, datesPerYear } = sampling;
  const { periods } = timelineOf(scenario, datesPerYear);
  const sizes = sizesFor(sampling, periods.length, refinement);
  const explored = await exploredStates(sampling, sizes.states, name, guide, run.signal);
  const used = entriesThatVary(sampling, explored);
  const dates = periods.map(() => flatRidges(used.length, sizes.ridges));
  const value = ridgeValue(scenario, { used, dates });
  const over = onePeriod(sampling, value, `${name}/moves`);
  const [{ shape, describe }, stream] = [shapesOf(scenario), new Stream(`${name}/ridges`)];
  const discounts = survivingDiscounts(scenario.market, periods);
  const enough = (RESIDUAL_SHARE * run.tolerance) / describe(explored[0][0].at);

  for (let n = periods.length - 1; n >= 0; n--) {
    const states = explored.pop() as Holding[];
    dates[n] = dates.at(n + 1) ?? dates[n];
    if (states.length === 0) continue;
    const points = new Float64Array(states.length * used.length);
    const rows: (Omit<Sample, 'moves'> & { at: Position; size: number; mean: number })[] = [];
    for (const [p, state] of states.entries()) {
      if (p % 64 === 0) await run.checkpoint(1 - n / periods.length);
      const [size, sample] = [describe(state.at), over.freshMoves(n, state.at, sizes.moves)];
      used.forEach((k, i) => (points[p * used.length + i] = shape[k]));
      const { weight, shocks } = sample;
      rows.push({ at: state.at, size, weight, shocks, mean: over.meanValue(n, state, sample) });
    }
    // A first fit predicts the noise in each mean, and the second is made without that noise.
    const regression = ridgeRegression(used.length, points, stream);
    const plain = rows.map(({ size, weight, mean }) => mean / weight / size);
    dates[n] = regression.fitHeights(dates[n], plain);
    const noises = rows.map((row) => over.meanNoise(n, row.at, row) / row.size);
    const residuals = rows.map(({ at, size, mean }) => (mean - value(n, at)) / size);
    const trust = shareBorneOut(noises, residuals);
    const targets = rows.map(({ size, mean }, p) => mean / size - trust * noises[p]);
    const reach = discounts.slice(0, n).reduce((product, each) => product * each, 1);
    dates[n] = regression.fitPlanes(dates[n], targets, enough / reach);
  }
  return { used, dates };
}
