/**
 * The settlement phase. Once the account is empty, the holder takes the contractual amount as soon
 * as the age allows, and there is no bonus, no surrender and no death base.
 */
import type { Action, Phase } from '../actions.ts';

/** A settled phase is this number, plus the withdrawal rate once that is fixed. No rate is so large. */
const SETTLED = 2;
/** Rounding can leave a trace in an account that was just enough. */
const TRACE = 1e-9;

const isSettled = (phase: Phase): boolean => phase !== 'accumulation' && phase >= SETTLED;

export const settledPhase = (phase: Phase): Phase =>
  isSettled(phase) ? phase : SETTLED + (phase === 'accumulation' ? 0 : phase);

/** Nothing while income has not begun. */
export function fixedRate(phase: Phase): number | undefined {
  if (phase === 'accumulation' || phase === SETTLED) return undefined;
  return isSettled(phase) ? phase - SETTLED : phase;
}

/** `due` is what a holder with an empty account does. It also stands for each of the `actions` where that would empty it. */
export function withSettlement(actions: readonly Action[], due: Action, from: Phase): Action[] {
  const death = due.death && { ...due.death, growth: 0 };
  const settles = { ...due, phase: settledPhase(due.phase), death };
  if (isSettled(from)) return [settles];
  const emptiedUpTo = ({ kind, fee, amount }: Action): number =>
    (fee + (kind === 'surrender' ? 0 : Math.max(amount, 0))) * (1 + TRACE);
  const upTo = Math.max(...actions.map(emptiedUpTo));
  if (upTo === 0) return [...actions];
  return [
    ...actions.map((action) => ({ ...action, above: emptiedUpTo(action) || undefined })),
    { ...settles, upTo },
  ];
}
