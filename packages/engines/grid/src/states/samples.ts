/** All that a date does at one account, as plain numbers in the grid's unit. */
import { unitOf, type Phase, type StatePeriod, type StateRules } from '@gmxb/model';

/** What stays the same between two dates. `size` is the base that the grid follows, over the unit. */
export interface Layer {
  readonly phase: number;
  readonly size: number;
  /** Its account is empty, in a contract that treats that unlike a very small one. */
  readonly empty?: boolean;
}

/** The account and the claim on a death, and then `WIDTH` numbers for each outcome. */
export type Sample = readonly number[];
export const [ACCOUNT, CLAIM, FIRST_OUTCOME] = [0, 1, 2];
/** An outcome that ends the contract leaves a `UNIT` of zero. `BASE` is the followed one, in the old unit. */
export const [SHARE, CASH, LEFT, UNIT, BASE, PHASE, WIDTH] = [0, 1, 2, 3, 4, 5, 6];

/** Stands for an account that is all but empty. */
export const TINY = 1e-9;

export const phaseNumber = (phase: Phase): number => (phase === 'accumulation' ? -1 : phase);

export const followedBase = ({ scales }: StateRules, bases: readonly number[]): number =>
  bases.at(Number(scales)) ?? 0;

export const outcomeCount = (sample: Sample): number => (sample.length - FIRST_OUTCOME) / WIDTH;

/** The size of the followed base after the outcome whose numbers start at `at`. */
export const sizeAfter = (sample: Sample, at: number): number =>
  sample[at + BASE] / sample[at + UNIT];

export const isSame = (a: number, b: number): boolean =>
  Math.abs(a - b) <= 1e-10 * Math.max(Math.abs(a), 1e-3);

/** The user's functions see amounts in money, at the scale of the policy itself. */
export function samplerOf(rules: StateRules, period: StatePeriod, layer: Layer) {
  const money = rules.start.benefitBase;
  const bases = [...(rules.scales ? [money] : []), money * layer.size].slice(0, rules.bases.length);
  const phase = layer.phase < 0 ? 'accumulation' : layer.phase;
  return (account: number): Sample => {
    const at = { account: money * account, bases, phase } as const;
    const outcomes = period.survival > 0 ? period.outcomes(at) : [];
    const sample = new Array<number>(FIRST_OUTCOME + WIDTH * outcomes.length);
    sample[ACCOUNT] = account;
    sample[CLAIM] = period.cover ? period.cover.claim(at) / money : 0;
    for (let a = 0, k = FIRST_OUTCOME; a < outcomes.length; a++, k += WIDTH) {
      const outcome = outcomes[a];
      const kept = outcome.ends ? 0 : 1;
      sample[k + SHARE] = outcome.share;
      sample[k + CASH] = outcome.cash / money;
      sample[k + LEFT] = (kept * outcome.account) / money;
      sample[k + UNIT] = (kept * unitOf(rules, outcome.bases)) / money;
      sample[k + BASE] = (kept * followedBase(rules, outcome.bases)) / money;
      sample[k + PHASE] = kept * phaseNumber(outcome.phase);
    }
    return sample;
  };
}
