/** When the income of a GLWB in force began, where that date fixes the rate for life. */
import type { Problems } from '../../scenario/fields.ts';
import type { Annuity } from '../annuity.ts';
import { mayWait } from '../behaviour.ts';
import { policyYear, TIME_SLACK } from '../dates.ts';
import { locksRate, rateForStart, type Glwb } from './terms.ts';

/** The first date after `years` on which the holder is old enough, or infinity if it is still to come. */
function pastStartAfter(annuity: Annuity<Glwb>, years: number): number {
  const [{ withdrawalsPerYear: dates = 1 }, time] = [annuity.contract, annuity.state?.time ?? 0];
  for (let k = years * dates + 1; k / dates <= time + TIME_SLACK; k++)
    if (rateForStart(annuity, k / dates) !== undefined) return k / dates;
  return Infinity;
}

const longestWait = ({ accumulation }: Glwb): number => accumulation?.years ?? Infinity;

/** When the behaviour started the income: infinity if it is still to, and nothing if the holder chooses. */
function startByBehaviour(annuity: Annuity<Glwb>): number | undefined {
  const { behaviour } = annuity.holder;
  if (mayWait(behaviour) || !locksRate(annuity.contract)) return undefined;
  const waited = typeof behaviour === 'object' ? behaviour.startYear - 1 : 0;
  return pastStartAfter(annuity, Math.min(waited, longestWait(annuity.contract)));
}

/** As the state gives it, or else as the behaviour implies it. Nothing if income has not begun. */
export function incomeStartOf(annuity: Annuity<Glwb>): number | undefined {
  const start = annuity.state?.incomeStart ?? startByBehaviour(annuity);
  return start === Infinity ? undefined : start;
}

export function* startWarnings(annuity: Annuity<Glwb>): Generator<string> {
  const [given, implied] = [annuity.state?.incomeStart, startByBehaviour(annuity)];
  if (implied === undefined) return;
  const year = policyYear(implied);
  const when = year === Infinity ? 'has not started it yet' : `starts it in year ${year}`;
  if (given === undefined && year < Infinity)
    yield `Income is taken to have begun in year ${year}, as holder.behaviour has it. If it began at another time, give state.incomeStart; if it has not begun, give a later holder.behaviour.startYear.`;
  if (given !== undefined && policyYear(given) !== year)
    yield `state.incomeStart has income begin in year ${policyYear(given)}, but holder.behaviour ${when}. The withdrawal rate is that of state.incomeStart.`;
}

export function* startProblems(annuity: Annuity<Glwb>): Problems {
  const { contract, state } = annuity;
  if (!state) return;
  const start = incomeStartOf(annuity);
  const lastStart = pastStartAfter(annuity, longestWait(contract));
  const yearly = (contract.withdrawalsPerYear ?? 1) === 1;
  const latest = Math.min(lastStart, yearly ? Math.floor(state.time + TIME_SLACK) : state.time);
  if (start === undefined) {
    if (lastStart < Infinity)
      yield `state.incomeStart: missing; income starts by year ${lastStart}, so give the year it did.`;
  } else if (!locksRate(contract))
    yield 'state.incomeStart: applies only with contract.accumulation or rates by age; leave it out.';
  else if (yearly && start % 1 !== 0)
    yield `state.incomeStart: found ${start}; expected a whole number, since income starts on an anniversary.`;
  else if (start > latest + TIME_SLACK)
    yield `state.incomeStart: found ${start}; income cannot have started after year ${latest}.`;
  else if (rateForStart(annuity, start) === undefined)
    yield `state.incomeStart: found ${start}, before the first age of contract.withdrawalRate.`;
}
