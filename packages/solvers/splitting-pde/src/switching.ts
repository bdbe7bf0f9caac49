/** Changes of regime, taken exactly over half a time step on each side of it: Strang's splitting, of second order. */
import { regimeExponential, type Regimes } from '@gmxb/model';
import { C, once } from '@gmxb/numerics';
import { newField, type Mesh } from './mesh.ts';

/** Each line of a field is one regime. */
export function switchingOn(
  mesh: Mesh,
  regimes: Regimes,
): (field: Float64Array, duration: number) => void {
  const [{ team }, line, count] = [mesh, mesh.accounts.length, regimes.variances.length];
  const { scaleAndAdd, copy } = team.space;
  const before = newField(mesh);
  const chancesOver = once(
    (duration: number) => regimeExponential(regimes, duration, () => C.complex(0)).re,
  );
  return (field, duration) => {
    const chances = chancesOver(duration);
    team.lead(() => {
      copy(before.byteOffset, field.byteOffset, field.length);
      for (let pair = 0; pair < count * count; pair++) {
        const [to, from] = [
          field.byteOffset + 8 * line * Math.floor(pair / count),
          before.byteOffset + 8 * line * (pair % count),
        ];
        scaleAndAdd(to, Number(pair % count > 0), chances[pair], from, line);
      }
    });
  };
}
