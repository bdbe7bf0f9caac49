import { number, positive, section, word, type Field } from '../scenario/fields.ts';
import type { Dynamics } from './dynamics.ts';
import { varianceKeys, type Heston } from './heston.ts';

/** The 3/2 model: dv = κ v (θ − v) dt + ξ v^(3/2) dW. Its κ and ξ are far larger than Heston's. */
export interface ThreeHalves extends Omit<Heston, 'model'> {
  readonly model: 'three-halves';
}

export const threeHalves = {
  field: section({
    model: word(['three-halves']),
    ...varianceKeys,
    // A variance of zero would stay there.
    variance: positive({ max: 2.25, percent: true }),
    volOfVariance: number({ min: 0, max: 50 }),
  }) satisfies Field<ThreeHalves>,
  dynamics: (fund: ThreeHalves): Dynamics => ({ kind: 'three-halves', ...fund }),
};
