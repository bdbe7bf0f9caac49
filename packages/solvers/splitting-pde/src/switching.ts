/** Changes of regime, taken exactly over half a time step on each side of it: Strang's splitting, of second order. */
import { regimeExponential, type Regimes } from '@gmxb/model';
import { C, once } from '@gmxb/numerics';
import { newField, type Field, type Mesh } from './mesh.ts';

/** Each line of a field is one regime. */
export function switchingOn(mesh: Mesh, regimes: Regimes) {
  const [{ team }, line, count] = [mesh, mesh.accounts.length, regimes.variances.length];
  const { scaleAndAdd, copy } = team.space;
  const before = newField(mesh);
  const chancesOver = once(
    (duration: number) => regimeExponential(regimes, duration, () => C.complex(0)).re,
  );
  return (field: Field, duration: number): void => {
    const chances = chancesOver(duration);
    team.lead(() => {
      copy(before.byteOffset, field.byteOffset, field.length);
      for (let pair = 0; pair < count * count; pair++) {
        const to = field.byteOffset + 8 * line * Math.floor(pair / count);
        const from = before.byteOffset + 8 * line * (pair % count);
        scaleAndAdd(to, Number(pair % count > 0), chances[pair], from, line);
      }
    });
  };
}
