import { section, word, type Field } from '../scenario/fields.ts';
import type { Dynamics } from './dynamics.ts';
import { varianceKeys, type Heston } from './heston.ts';

/** The ONE model of Christoffersen, Jacobs and Mimouni (2010): dv = κ (θ − v) dt + ξ v dW. */
export interface One extends Omit<Heston, 'model'> {
  readonly model: 'one';
}

export const one = {
  field: section({ model: word(['one']), ...varianceKeys }) satisfies Field<One>,
  dynamics: (fund: One): Dynamics => ({ kind: 'linear', ...fund }),
};
