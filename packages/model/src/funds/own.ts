/** Users' own fund models. A scenario may name one only while a flag or a library argument has it loaded. */
import type { Complex } from '@gmxb/numerics';
import { coreWidth, levyProcess, type Levy } from '../processes/levy.ts';
import { number, section, show, word } from '../scenario/fields.ts';
import { InputError, messageOf } from '../scenario/refusals.ts';
import type { FundProcess } from './process.ts';

/** A Lévy model of the fund. */
export interface FundModel {
  /** What `market.fund.model` is set to. */
  readonly name: string;
  /** Its parameters, which a scenario gives as numbers under `market.fund`. */
  readonly keys: readonly string[];
  /** ln E[exp(sX)] for one year's log return X, with any drift: gmxb replaces the drift. */
  exponent(s: Complex, parameters: Record<string, number>): Complex;
}

type Keys = Readonly<Record<string, unknown>>;

export function ownFund(model: FundModel) {
  const { name, keys } = model;
  const refusal = (problem: string): InputError =>
    new InputError(`market.fund: the model ${name} cannot be used: ${problem}`);
  let latest: FundProcess | undefined;

  function levyOf(fund: Keys, key: string): Levy {
    const parameters = Object.fromEntries(keys.map((each) => [each, fund[each] as number]));
    const levy = levyProcess((s) => {
      let value: Partial<Complex> | undefined;
      try {
        value = model.exponent({ re: s.re, im: s.im }, parameters);
      } catch (error) {
        // A model may throw beyond its moments, which are sought on the real axis.
        if (s.im === 0 && s.re !== 0) return { re: NaN, im: NaN };
        throw refusal(`its exponent threw "${messageOf(error)}".`);
      }
      if (typeof value?.re === 'number' && typeof value.im === 'number')
        return { re: value.re, im: value.im };
      throw refusal(`its exponent returned ${show(value)}; expected { re, im }.`);
    }, key);
    if (typeof levy === 'string') throw refusal(levy);
    return levy;
  }

  const parameter = number({ min: -1e9, max: 1e9 });
  return {
    field: section({
      model: word([name]),
      ...Object.fromEntries(keys.map((key) => [key, parameter])),
    }),
    process(fund: Keys): FundProcess {
      const key = JSON.stringify(fund);
      if (latest?.levy?.key === key) return latest;
      const levy = levyOf(fund, key);
      return (latest = { variance: coreWidth(levy, 1) ** 2, levy });
    },
  };
}
