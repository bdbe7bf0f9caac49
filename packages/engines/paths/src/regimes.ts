/** One period under regimes, exactly: each lasts an exponential time. */
import type { Regimes } from '@gmxb/model';
import type { Advance, Completion } from './scheme.ts';

export const regimeAdvance =
  (
    { variances, rateShifts, generator }: Regimes,
    duration: number,
    complete: Completion,
  ): Advance =>
  // `z` is drawn first, so that it stays in step between nearby scenarios and on a mirrored path.
  (path, stream, z = stream.normal()) => {
    let [regime, integral] = [path.regime, 0];
    path.interest = 0;
    for (let left = duration; ;) {
      const leaving = -generator[regime][regime];
      const stay = Math.min(leaving > 0 ? -Math.log(stream.uniform()) / leaving : left, left);
      integral += variances[regime] * stay;
      path.interest += rateShifts[regime] * stay;
      if ((left -= stay) === 0) break;
      let [draw, next] = [leaving * stream.uniform(), regime];
      for (const [j, intensity] of generator[regime].entries())
        if (intensity > 0 && draw >= 0) [next, draw] = [j, draw - intensity];
      regime = next;
    }
    path.regime = regime;
    path.variance = variances[regime];
    complete(path, integral, 0, integral, stream, z);
  };
