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
import { missedTolerance } from '@gmxb/pricer';
import { bracketFee, guaranteeTooRich, searchFee, type FeeSearch } from './fee-bracket.ts';
import { requestOf, type PriceOptions } from '../methods/request.ts';
import { ROUGH_ERROR, tightestShare, type RootEstimate } from './root-bracket.ts';
import {
  fallsBy,
  locate,
  remembering,
  risesTo,
  SLOPE_ERROR,
  tangentAt,
  type RoughSurplus,
} from './rough-fee.ts';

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

const MOST_STEPS = 6;
/** The first valuation mostly corrects the rough fee, so its tolerance is looser by this factor. */
const FIRST_STEP = 4;

/** Here `tolerance` applies to the fee. The scenario's own fee is ignored. */
export async function fairFee(input: unknown, given: PriceOptions = {}): Promise<FeeResult> {
  const started = performance.now();
  const { scenario, pricer, options } = requestOf(input, given);
  const tolerance = options.tolerance ?? pricer.tolerances.fee;
  const { account, benefitBase } = positionOf(scenario);
  const size = Math.max(account, benefitBase);
  const charging = (fee: number): Scenario =>
    validateScenario(withOverrides(scenario, { 'contract.fee': fee }));
  const rough = remembering(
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
    const least = await rough.at(HIGHEST_FEE);
    if (least > roughError) throw guaranteeTooRich(search.scenario, least);
    return searchFee(search);
  }

  let { fee, slope, straight } = await locate(rough);
  let offset: number | undefined;
  for (let steps = 1, slopeFee = fee; steps <= MOST_STEPS && slope < 0; steps++) {
    const share = 0.7 * (steps === 1 ? FIRST_STEP : 1);
    const { surplus, error, details } = await search.valueAt(
      fee,
      share * search.tolerance * -slope,
    );
    // The first valuation is where the rough value is zero, so it shows how far off the rough value is.
    offset ??= fee > 0 ? surplus : surplus - (await rough.at(0));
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
      ({ slope, straight } = await tangentAt(rough, (slopeFee = fee)));
  }
  return searchFee(search);
}
