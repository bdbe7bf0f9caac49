/** What a death costs the writer, at the nodes of a grid. */
import type { BaseCover } from '@gmxb/model';
import { addKink, FLANK, type Team } from '@gmxb/numerics';
import { zeroCurves, type AccountAxis, type Curve } from '../curve.ts';

/** For a second base of this size, the claim at each account. The curve is overwritten by the next call. */
export function claimsOn(
  { space }: Team,
  axis: AccountAxis,
): (cover: BaseCover, size: number) => Curve {
  const [claim] = zeroCurves(space, axis, 1);
  const accounts = Float64Array.from({ length: axis.nodes }, (_, n) => axis.accountAt(n));
  const entries = Int32Array.from(accounts, (_, n) => n + 1);
  return ({ base, growth }, size) => {
    const { rest } = claim;
    const floor = (rest[0] = growth * (base === 'deathBase' ? size : 1));
    for (let n = 0; n < accounts.length; n++) rest[n + 1] = Math.max(floor - accounts[n], 0);
    const at = axis.positionOf(floor);
    if (axis.smooth && at > FLANK)
      addKink(
        entries,
        rest,
        at,
        (axis.accountAt(at + FLANK) - axis.accountAt(at - FLANK)) / (2 * FLANK),
      );
    return claim;
  };
}
