/** What the paper's scheme, level by level, says about a printed fee that is not the true one. */

export interface Level {
  readonly level: number;
  readonly fee: number;
}

const bp = (fee: number): string => (1e4 * fee).toFixed(2);

/** `levels` run from coarse to fine. */
export function gridErrorNote(published: number, limit: number, levels: readonly Level[]): string {
  const gap = `The printed fee is ${bp(Math.abs(published - limit))} bp too ${published > limit ? 'high' : 'low'}.`;
  const fees = [...levels.map(({ fee }) => fee), limit];
  const k = levels.findLastIndex((_, i) => (fees[i] - published) * (fees[i + 1] - published) <= 0);
  if (k < 0) {
    const range = `levels ${levels[0].level} to ${levels[levels.length - 1].level}`;
    return `${gap} The paper's scheme does not pass through it on the way to the limit (${levels.map(({ fee }) => bp(fee)).join(', ')} bp on ${range}), so grid error of the kind that we see does not explain it.`;
  }
  const finer = k + 1 < levels.length ? `on level ${levels[k + 1].level}` : 'in the limit';
  const between = `The paper's scheme gives ${bp(fees[k])} bp on level ${levels[k].level} and ${bp(fees[k + 1])} bp ${finer}`;
  return levels[k].level === 0
    ? `${gap} ${between}, so only a very coarse grid has an error of that size.`
    : `${gap} ${between}, so ordinary grid error can explain it.`;
}
