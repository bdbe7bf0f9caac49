/**
 * The fee at which the value equals the premium.
 *
 * A method's quick, rough value locates the fee and gives the slope of the value there. Newton steps on
 * full valuations then correct it, and the slope turns their error into an error of the fee. That
 * stands only if the rough values cross the premium by far more than their own error. Otherwise full
 * valuations must bracket the fee (`fee-bracket.ts`).
 */
import {
  HIGHEST_FEE,
  positionOf,
  scenarioWarnings,
  validateScenario,
  withOverrides,
  type Scenario,
} from '@gmxb/model';
import { findRoot, once, type Point } from '@gmxb/numerics';
import { missedTolerance } from '@gmxb/pricer';
import {
  bracketFee,
  FEES_TO_TRY,
  guaranteeTooRich,
  searchFee,
  type FeeSearch,
} from './fee-bracket.ts';
import { requestOf, type PriceOptions } from './request.ts';
import { ROUGH_ERROR, tightestShare, type RootEstimate } from './root-bracket.ts';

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

/** The rough value's slope is trusted to this share. */
const SLOPE_ERROR = 0.1;
const MOST_STEPS = 6;
/** The first valuation mostly corrects the rough fee, so its tolerance is looser by this factor. */
const FIRST_STEP = 4;

/** The rough value less the account, at a fee. */
type RoughSurplus = (fee: number) => Promise<number>;

/** Here `tolerance` applies to the fee. The scenario's own fee is ignored. */
export async function fairFee(input: unknown, given: PriceOptions = {}): Promise<FeeResult> {
  const started = performance.now();
  const { scenario, pricer, options } = requestOf(input, given);
  const tolerance = options.tolerance ?? pricer.tolerances.fee;
  const { account, benefitBase } = positionOf(scenario);
  const size = Math.max(account, benefitBase);
  const charging = (fee: number): Scenario =>
    validateScenario(withOverrides(scenario, { 'contract.fee': fee }));
  const rough: RoughSurplus = once(
    async (fee: number) =>
      ((await pricer.roughValue?.(charging(fee), options)) as number) - account,
  );
  const valueTolerance =
    pricer.tolerances.value * size * Math.min(tolerance / pricer.tolerances.fee, 1);
  const search: FeeSearch = {
    scenario,
    tolerance,
    valueTolerance,
    tightest: tightestShare(pricer) * valueTolerance,
    async valueAt(fee, tolerance) {
      const { value, error, details } = await pricer.price(charging(fee), {
        ...options,
        tolerance,
      });
      return { x: fee, surplus: value - account, error, details };
    },
  };

  const {
    x: fee,
    error,
    slope,
    details,
  } = await (pricer.roughValue ? solve(search, rough, ROUGH_ERROR * size) : searchFee(search));
  const warnings =
    given.tolerance === undefined && fixesGrid(given, pricer.options)
      ? []
      : missedTolerance(error, tolerance);
  warnings.push(...scenarioWarnings(scenario));
  if (scenario.state)
    warnings.push(
      'The policy is in force, so this is the fee at which its value equals its account.',
    );
  const seconds = (performance.now() - started) / 1000;
  return { fee, error, method: pricer.name, seconds, warnings, details: { ...details, slope } };
}

export const fixesGrid = (given: object, own: object): boolean =>
  Object.keys(given).some((key) => key in own);

async function solve(
  search: FeeSearch,
  rough: RoughSurplus,
  roughError: number,
): Promise<RootEstimate> {
  if (!(await fallsBy(rough, roughError))) {
    const least = await rough(HIGHEST_FEE);
    if (least > roughError) throw guaranteeTooRich(search.scenario, least);
    return searchFee(search);
  }

  let fee = await locate(rough);
  let { slope, straight } = await slopeAt(rough, fee);
  let offset: number | undefined;
  for (let steps = 1, slopeFee = fee; steps <= MOST_STEPS && slope < 0; steps++) {
    const share = 0.7 * (steps === 1 ? FIRST_STEP : 1);
    const { surplus, error, details } = await search.valueAt(
      fee,
      share * search.tolerance * -slope,
    );
    // The first valuation is where the rough value is zero, so it shows how far off the rough value is.
    offset ??= fee > 0 ? surplus : surplus - (await rough(0));
    const root = fee - surplus / slope;
    const next = Math.min(Math.max(root, 0), HIGHEST_FEE);
    const [noise, fromSlope] = [
      ((1 + SLOPE_ERROR) * error) / -slope,
      SLOPE_ERROR * Math.abs(next - fee),
    ];
    const canDoNoBetter = steps > 1 && fromSlope <= 0.2 * noise;
    if (noise + fromSlope <= search.tolerance || canDoNoBetter) {
      const estimate = { x: next, error: noise + fromSlope, slope, details };
      // A value that levels off within a few errors of the premium is far from straight.
      const bracketed =
        straight &&
        (await fallsBy(rough, (Math.abs(offset) + error) / SLOPE_ERROR)) &&
        (Math.abs(root) <= estimate.error || (root > 0 && (await risesTo(rough, error - offset))));
      return bracketed ? estimate : bracketFee(search, estimate);
    }
    fee = next;
    if (Math.abs(fee - slopeFee) > 0.02 * fee)
      ({ slope, straight } = await slopeAt(rough, (slopeFee = fee)));
  }
  return searchFee(search);
}

/** Whether some fee takes the rough value more than `margin` below the account. */
async function fallsBy(rough: RoughSurplus, margin: number): Promise<boolean> {
  for (const fee of FEES_TO_TRY) if ((await rough(fee)) < -margin) return true;
  return false;
}

/** Whether a low fee takes the rough value above `surplus`. The first fee tried is known already. */
const risesTo = async (rough: RoughSurplus, surplus: number): Promise<boolean> =>
  (await rough(FEES_TO_TRY[0])) > surplus || (await rough(0)) > surplus;

/** Where the rough value falls through the account, given that it ends below it. */
async function locate(rough: RoughSurplus): Promise<number> {
  let low: Point | undefined;
  for (const fee of FEES_TO_TRY) {
    const high = { x: fee, y: await rough(fee) };
    if (high.y < 0) {
      low ??= { x: 0, y: await rough(0) };
      return low.y <= 0 ? 0 : findRoot(rough, low, high, 2e-3 * fee);
    }
    low = high;
  }
  return HIGHEST_FEE;
}

/** `straight` is false near a kink, such as the fee above which the holder surrenders at once. */
async function slopeAt(
  rough: RoughSurplus,
  fee: number,
): Promise<{ slope: number; straight: boolean }> {
  const bump = 0.05 * fee + 1e-4;
  const [low, high] = [Math.max(fee - bump, 0), Math.min(fee + bump, HIGHEST_FEE)];
  const [below, middle, above] = [await rough(low), await rough(fee), await rough(high)];
  const slope = (above - below) / (high - low);
  const offLine = Math.abs(middle - below - slope * (fee - low));
  return { slope, straight: offLine <= SLOPE_ERROR * Math.abs(slope) * bump };
}
