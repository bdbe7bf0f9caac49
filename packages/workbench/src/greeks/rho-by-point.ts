/** Rho in each zero rate of a curve, with the others fixed. */
import {
  positionOf,
  RATE_RANGE,
  rateProcess,
  rulesOf,
  TIME_SLACK,
  type Scenario,
  type YieldCurve,
} from '@gmxb/model';
import type { Estimate } from '@gmxb/pricer';
import { scaleOver } from './kink-scale.ts';
import type { Parameter } from './market-slopes.ts';

export interface PointRho {
  /** In years from the valuation date. */
  readonly time: number;
  readonly rho: number;
  readonly error: number;
}

const OLDEST = 130;
const TINY = 1e-7;
const STEP_IN_SCALES = 0.1;
const LEAST_VOLATILITY = 0.03;
/** Of the room that rates have. The rest covers the bend of annual compounding. */
const USABLE = 0.5;

/** The years over which rates matter. An annuity bought at maturity is priced on the curve beyond it. */
function horizonOf(scenario: Scenario): number {
  const end = rulesOf(scenario).periods().at(-1)?.end ?? 0;
  const years = end - positionOf(scenario).time;
  return scenario.contract.type === 'gmib'
    ? Math.max(years, OLDEST - (scenario.holder.age ?? 0))
    : years;
}

function shiftOf(scenario: Scenario, keys: YieldCurve, k: number, horizon: number): Parameter {
  const { curve, compounding } = keys;
  const movedTo = (shift: number): YieldCurve['curve'] =>
    curve.with(k, { time: curve[k].time, rate: curve[k].rate + shift });
  const [here, moved] = [0, TINY].map((shift) =>
    rateProcess({ curve: movedTo(shift), compounding }),
  );
  const slope = (from: number, to: number): number =>
    (moved.forward(from, to) - here.forward(from, to)) / TINY;

  // The forward rates on either side move by time / gap as much as the point, and must stay in range.
  const times = [curve[k - 1]?.time ?? 0, ...curve.slice(k, k + 2).map(({ time }) => time)];
  const limits = [
    [curve[k].rate, 1],
    ...times.slice(1).map((to, i) => [here.forward(times[i], to), slope(times[i], to)]),
  ].map(([rate, speed]) =>
    [RATE_RANGE.min, RATE_RANGE.max].map((end) => (USABLE * (end - rate)) / speed),
  );
  const least = Math.max(...limits.map((ends) => Math.min(...ends)));
  const most = Math.min(...limits.map((ends) => Math.max(...ends)));

  // The value curves as the logarithm of a bond's price moves by about the fund's move in a year.
  const peak = Math.min(curve[k].time, horizon);
  const duration = Math.max(...[peak, horizon].map((time) => Math.abs(time * slope(0, time))));
  const { volatility, years } = scaleOver(scenario.market, Math.min(peak, 1));
  const scale = (Math.max(volatility, LEAST_VOLATILITY) * Math.sqrt(years)) / duration;
  const step = Math.min(STEP_IN_SCALES * scale, (most - least) / 4);
  return { key: 'market.rate.curve', at: 0, step, scale, least, most, movedTo };
}

/** Nothing, unless the rate has a curve. Points that no payment depends on are not moved. */
export async function rhoByPointOf(
  scenario: Scenario,
  slopeIn: (shift: Parameter) => Promise<Estimate>,
): Promise<{ rhoByPoint?: PointRho[]; warnings: string[] }> {
  const { rate } = scenario.market;
  if (typeof rate === 'number' || !('curve' in rate) || !rate.curve) return { warnings: [] };
  const keys = { curve: rate.curve, compounding: rate.compounding ?? 'continuous' };
  const horizon = horizonOf(scenario);
  const shifts = keys.curve
    .filter((_, k) => (keys.curve[k - 1]?.time ?? 0) < horizon - TIME_SLACK)
    .map((_, k) => shiftOf(scenario, keys, k, horizon));
  if (shifts.some(({ step }) => !(step > 1e-12)))
    return {
      warnings: ['There is no rho by point, since the forward rates have no room to move.'],
    };
  const rhoByPoint = [];
  for (const [k, { time }] of keys.curve.entries()) {
    const { value, error } = k < shifts.length ? await slopeIn(shifts[k]) : { value: 0, error: 0 };
    rhoByPoint.push({ time, rho: value, error });
  }
  return { rhoByPoint, warnings: [] };
}
