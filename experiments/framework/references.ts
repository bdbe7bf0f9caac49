/** True values of the papers' cases, from an implementation that shares no code with this one. */
import { once } from '@gmxb/numerics';
import type { Computed } from '@gmxb/report';
import bauerKlingRuss from '../bauer-kling-russ/reference.json' with { type: 'json' };
import gudkov from '../gudkov/reference.json' with { type: 'json' };
import huangForsyth from '../huang-forsyth/reference.json' with { type: 'json' };
import huangKwok from '../huang-kwok/reference.json' with { type: 'json' };
import huangZengKwok from '../huang-zeng-kwok/reference.json' with { type: 'json' };
import luDang from '../lu-dang/reference.json' with { type: 'json' };
import { vary, type Subject } from './experiment.ts';

/** A fair fee does not depend on the scenario's own. */
const keyOf = ({ contract, ...rest }: Subject['scenario'], quantity: string): string =>
  JSON.stringify([quantity, quantity === 'fee' ? { ...contract, fee: 0 } : contract, rest]);

const known = once<void, Map<string, Computed>>(() => {
  const files = [luDang, huangZengKwok, huangKwok, huangForsyth, gudkov, bauerKlingRuss];
  return new Map(
    files.flatMap(({ scenarios, cells }) =>
      cells.map(({ scenario, set, quantity, reference, referenceError }): [string, Computed] => [
        keyOf(vary(scenarios[scenario as keyof typeof scenarios], set), quantity),
        { method: 'a separate implementation', computed: reference, error: referenceError },
      ]),
    ),
  );
});

export const referenceFor = ({ scenario, quantity }: Subject): Computed | undefined =>
  known().get(keyOf(scenario, quantity));
