/** What a method's quick, rough values say of the fair fee. Each is a solve, so as few as possible are taken. */
import { HIGHEST_FEE } from '@gmxb/model';
import { findRoot, type Point } from '@gmxb/numerics';
import { FEES_TO_TRY } from './fee-bracket.ts';

/** The rough value's slope is trusted to this share. */
export const SLOPE_ERROR = 0.1;

/** The rough value less the account, by fee. */
export interface RoughSurplus {
  at(fee: number): Promise<number>;
  /** The fees at which it is known already. */
  tried(): number[];
}

export function remembering(surplusAt: (fee: number) => Promise<number>): RoughSurplus {
  const known = new Map<number, number>();
  return {
    async at(fee) {
      if (!known.has(fee)) known.set(fee, await surplusAt(fee));
      return known.get(fee) as number;
    },
    tried: () => [...known.keys()],
  };
}

/** Whether some fee takes the rough value more than `margin` below the account. */
export async function fallsBy(rough: RoughSurplus, margin: number): Promise<boolean> {
  for (const fee of FEES_TO_TRY) if ((await rough.at(fee)) < -margin) return true;
  return false;
}

/** Whether a low fee takes the rough value above `surplus`. The first fee tried is known already. */
export const risesTo = async (rough: RoughSurplus, surplus: number): Promise<boolean> =>
  (await rough.at(FEES_TO_TRY[0])) > surplus || (await rough.at(0)) > surplus;

export interface Tangent {
  readonly slope: number;
  /** False near a kink, such as the fee above which the holder surrenders at once. */
  readonly straight: boolean;
}

const bumpAt = (fee: number): number => 0.05 * fee + 1e-4;

export async function tangentAt(rough: RoughSurplus, fee: number): Promise<Tangent> {
  const bump = bumpAt(fee);
  const [low, high] = [-1, 1].map(
    (side) =>
      rough.tried().find((other) => Math.abs((side * (other - fee)) / bump - 1.5) <= 1) ??
      Math.min(Math.max(fee + side * bump, 0), HIGHEST_FEE),
  );
  const [below, middle, above] = [await rough.at(low), await rough.at(fee), await rough.at(high)];
  const slope = (above - below) / (high - low);
  const bend = (above - middle) / (high - fee) - (middle - below) / (fee - low) || 0;
  return { slope, straight: Math.abs(bend) <= 2 * SLOPE_ERROR * Math.abs(slope) };
}

/** Where the rough value falls through the account, given that it ends below it. */
export async function locate(rough: RoughSurplus): Promise<Tangent & { fee: number }> {
  const at = async (fee: number) => ({ fee, ...(await tangentAt(rough, fee)) });
  let before: Point | undefined;
  for (const x of FEES_TO_TRY) {
    const high = { x, y: await rough.at(x) };
    if (high.y >= 0) {
      before = high;
      continue;
    }
    const low = before ?? { x: 0, y: await rough.at(0) };
    if (low.y <= 0) return at(0);

    // The search stops near the root, and the tangent there takes the last step.
    const chord = (low.y - high.y) / (high.x - low.x);
    const untilNear = async (fee: number): Promise<number> =>
      Math.abs(await rough.at(fee)) < (chord * bumpAt(fee)) / 3 ? 0 : rough.at(fee);
    const near = await at(await findRoot(untilNear, low, high, 2e-3 * x));
    const step = -(await rough.at(near.fee)) / near.slope;
    if (near.straight && Math.abs(step) < Math.min(bumpAt(near.fee), near.fee))
      return { ...near, fee: near.fee + step };
    return at(await findRoot((fee) => rough.at(fee), low, high, 2e-3 * x));
  }
  return at(HIGHEST_FEE);
}
