/** What a part's numbers are, and the death probabilities that they give. */
import { InputError } from '@gmxb/model';
import { fromSurvivors, neverRises, notMortality, TO_Q } from '../rates.ts';
import type { Kind } from '../reading.ts';

/**
 * Descriptions are prose ("Contingent Survivor", "Armed Forces"), so only whole phrases count, and
 * survival is known by its shape: it falls with age.
 */
export function kindOf(values: readonly number[], words: string): Kind {
  const [first, last] = [values[0], values[values.length - 1]];
  const yearly = /\bp_?\(?x\b|(probabilit\w+|rates?) of surviv|survival (probabilit|rate)/i.test(
    words,
  );
  if (first >= 1 && neverRises(values) && !(yearly && first === 1 && last > 0.1))
    return 'survivors';
  if (yearly && last < first && first <= 1) return 'p';
  if (/forces? of mortality|hazard rate/i.test(words)) return 'force';
  return /central (death |mortality )?rates?\b|\bm_?\(?x\b/i.test(words) ? 'central rate' : 'q';
}

/** The power of ten that a description states, as in "deaths per 1,000". */
export function statedPower(words: string): number {
  const zeros = /per 1((?:[, ]?0){2,5})(?![,\d]*\d)/i.exec(words)?.[1].replace(/\D/g, '').length;
  if (zeros) return zeros;
  return /per (thousand|mille)|1,?000 ?q/i.test(words) ? 3 : 0;
}

export function probabilitiesOf(values: readonly number[], kind: Kind, name: string): number[] {
  if (kind === 'survivors') return fromSurvivors(values, name);
  const q = values.map(TO_Q[kind]);
  const odd = q.findIndex((rate) => rate > 1 || rate < 0);
  if (odd >= 0) throw notMortality(name, `a rate of ${values[odd]}`);
  return q;
}

export function requireYearlyRates(kind: Kind, name: string): void {
  if (kind === 'survivors')
    throw new InputError(
      `${name} has a select table of survivors. Give its death probabilities instead.`,
    );
}
