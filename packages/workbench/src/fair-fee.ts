/**
 * The fee at which the value equals the premium.
 *
 * A method's quick sketch locates the fee and gives the slope of the value there. Newton steps on
 * full valuations then correct it, and the slope turns their error into an error of the fee.
 */
import {
  HIGHEST_FEE,
  InputError,
  mortalityWarnings,
  positionOf,
  validateScenario,
  withOverrides,
  type Scenario,
} from '@gmxb/model';
import { findRoot, type Point } from '@gmxb/numerics';
import { missedTolerance } from '@gmxb/pricer';
import { requestOf, type PriceOptions } from './request.ts';

export interface FeeResult {
  readonly fee: number;
  /** A bound on the distance from the true fair fee. */
  readonly error: number;
  readonly method: string;
  readonly seconds: number;
  readonly warnings: readonly string[];
  /** The method's details of the last valuation, and `slope`: the change in value per unit of fee. */
  readonly details: Readonly<Record<string, unknown>>;
}

/** The sketch's slope is trusted to this share. */
const SLOPE_ERROR = 0.1;
const MOST_STEPS = 6;

/** Here `tolerance` applies to the fee. The scenario's own fee is ignored. */
export async function fairFee(input: unknown, given: PriceOptions = {}): Promise<FeeResult> {
  const started = performance.now();
  const { scenario, pricer, options } = requestOf(input, given);
  const tolerance = options.tolerance ?? pricer.tolerances.fee;
  const { account } = positionOf(scenario);
  const charging = (fee: number): Scenario =>
    validateScenario(withOverrides(scenario, { 'contract.fee': fee }));
  const surplus = async (fee: number): Promise<number> =>
    (await pricer.roughValue(charging(fee), options)) - account;

  let fee = await locate(surplus, scenario);
  let slope = await slopeAt(surplus, fee);
  for (let steps = 1, slopeFee = fee; ; steps++) {
    const valuation = await pricer.price(charging(fee), {
      ...options,
      tolerance: 0.7 * tolerance * -slope,
    });
    const next = Math.min(Math.max(fee - (valuation.value - account) / slope, 0), HIGHEST_FEE);
    const [noise, doubt] = [
      ((1 + SLOPE_ERROR) * valuation.error) / -slope,
      SLOPE_ERROR * Math.abs(next - fee),
    ];
    const settled = doubt <= 0.2 * Math.max(tolerance, noise);
    if (settled || steps === MOST_STEPS) {
      const error = noise + (settled ? doubt : Math.abs(next - fee) / SLOPE_ERROR);
      const warnings =
        given.tolerance === undefined && fixesGrid(given, pricer.options)
          ? []
          : missedTolerance(error, tolerance);
      warnings.push(...mortalityWarnings(scenario.holder));
      if (scenario.state)
        warnings.push(
          'The policy is in force, so this is the fee at which its value equals its account.',
        );
      const seconds = (performance.now() - started) / 1000;
      return {
        fee: next,
        error,
        method: pricer.name,
        seconds,
        warnings,
        details: { ...valuation.details, slope },
      };
    }
    fee = next;
    if (Math.abs(fee - slopeFee) > 0.02 * fee) slope = await slopeAt(surplus, (slopeFee = fee));
  }
}

const fixesGrid = (given: object, own: object): boolean =>
  Object.keys(given).some((key) => key in own);

type Surplus = (fee: number) => Promise<number>;

const FEES_TO_TRY = [0.01, 0.03, 0.1, 0.3, HIGHEST_FEE];

async function locate(surplus: Surplus, scenario: Scenario): Promise<number> {
  let low: Point | undefined;
  for (const fee of FEES_TO_TRY) {
    const high = { x: fee, y: await surplus(fee) };
    if (high.y >= 0) {
      low = high;
      continue;
    }
    low ??= { x: 0, y: await surplus(0) };
    return low.y <= 0 ? 0 : findRoot(surplus, low, high, 2e-3 * fee);
  }
  const { account } = positionOf(scenario);
  throw new InputError(
    `contract.fee: no fee is fair. Even at 100% a year the contract is worth ${(account + (low?.y ?? 0)).toPrecision(4)}, no less than the ${scenario.state ? 'account' : 'premium'} of ${account}: the guarantee alone is worth that much. Lower contract.withdrawalRate.`,
  );
}

async function slopeAt(surplus: Surplus, fee: number): Promise<number> {
  const bump = 0.05 * fee + 1e-4;
  const [low, high] = [Math.max(fee - bump, 0), Math.min(fee + bump, HIGHEST_FEE)];
  const slope = ((await surplus(high)) - (await surplus(low))) / (high - low);
  if (slope < 0) return slope;
  throw new InputError(
    'contract.fee: the value does not fall as the fee rises, so no one fee is fair.',
  );
}
