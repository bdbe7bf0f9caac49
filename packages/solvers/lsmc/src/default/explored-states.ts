/**
 * Training states for rules that do not say where they lead: those that simulated holders reach by
 * trying the actions, after Kharroubi, Langrené and Pham's (2014) control randomisation.
 */
import { decrementsOf, hasChoices } from '@gmxb/model';
import { Stream } from '@gmxb/numerics';
import { claimsNow, survivorAfter, timelineOf, type Alternative } from '@gmxb/paths';
import {
  copyPosition,
  pauseIfDue,
  startingPosition,
  type Position,
  type ValueFunction,
} from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { accountBumps } from '../sections.ts';
import { moveTo, onePeriod, type Holding } from './one-period.ts';

interface Explorer extends Holding {
  /** Its chance on each date of trying another action. Some keep to one for life, which takes the bases furthest. */
  readonly restless: number;
  /** Its usual action, as a share of the way down the list; or none, if it follows the guide. */
  readonly habit?: number;
  /** Where one of the actions that were open to it led. */
  readonly sample: Position;
}

/** The widest spread of the log of the first account. Most start close to the policy's own. */
const WIDEST_START = 1.2;
/** Of the states on a date. Empty accounts are much alike, and would crowd out the others. */
const MOST_EMPTY = 1 / 4;
/** Of the explorers, where there is a guide. */
const GUIDED = 2 / 3;

const NO_VALUE: ValueFunction = () => 0;

/** `count` holdings for the start of each period, or none if no policy gets there. `guide` is an earlier fit. */
export async function exploredStates(
  sampling: Sampling,
  count: number,
  name: string,
  guide: ValueFunction | undefined,
  signal: AbortSignal | undefined,
): Promise<Holding[][]> {
  const timeline = timelineOf(sampling.scenario, sampling.datesPerYear);
  const [{ scenario }, { periods }, stream] = [sampling, timeline, new Stream(name)];
  const { move } = onePeriod(sampling, NO_VALUE, name);
  const [start, chooses] = [startingPosition(scenario), hasChoices(scenario)];
  const pick = <Entry>(all: readonly Entry[], share = stream.uniform()): Entry =>
    all[Math.floor(share * all.length)];
  function scattered(at: Position, spread: number): Position {
    const copy = copyPosition(at);
    copy.account *= Math.exp(spread * stream.normal());
    return copy;
  }

  /** The actions that keep the policy going. */
  function openTo(n: number, at: Position): Alternative[] {
    const open = chooses
      ? timeline.alternatives(n, at, NO_VALUE)
      : [{ cash: timeline.act(n, at, NO_VALUE, stream).toHolder, after: at }];
    return open.filter(({ after }) => after.benefitBase > 0);
  }

  function explored(n: number, { at: from, dead, restless, habit }: Explorer): Explorer[] {
    const { survival, covered = 0 } = decrementsOf(periods[n], from.alive);
    if (survival === 0) return [];
    const alive = survivorAfter(periods[n], from.alive, stream);
    const open = openTo(n, moveTo(copyPosition(from), from, move(n, from, stream), alive));
    if (open.length === 0) return [];
    const tried = stream.uniform() < restless ? stream.uniform() : habit;
    const worths = guide && open.map(({ cash, after }) => cash + guide(n + 1, after));
    const taken =
      worths && tried === undefined ? open[worths.indexOf(Math.max(...worths))] : pick(open, tried);
    return [
      {
        at: taken.after,
        dead: claimsNow(periods[n], from.alive) ? 0 : (dead + covered) / survival,
        restless,
        habit: habit && tried,
        sample: pick(open).after,
      },
    ];
  }

  /** Copies take the place of policies that have ended, and of too many empty ones. */
  function refilled(left: readonly Explorer[]): Explorer[] {
    const [empty, funded] = [true, false].map((is) =>
      left.filter(({ at }) => (at.account === 0) === is),
    );
    const kept = [...funded, ...empty.slice(0, MOST_EMPTY * count)];
    const copied = funded.length > 0 ? funded : empty;
    while (kept.length < count && copied.length > 0) kept.push(pick(copied));
    return kept;
  }

  let explorers = Array.from({ length: count }, (): Explorer => {
    const at = scattered(start, WIDEST_START * stream.uniform() ** 3);
    const habit = guide && stream.uniform() < GUIDED ? undefined : stream.uniform();
    return { at, dead: 0, restless: stream.uniform() ** 3, habit, sample: at };
  });
  const states: Holding[][] = [];
  // A ratchet or a reset leaves many accounts equal to a base, and slopes are read on both sides of that.
  for (const [n, bump] of accountBumps(scenario, periods).entries()) {
    await pauseIfDue(signal);
    if (n > 0) explorers = refilled(explorers.flatMap((each) => explored(n - 1, each)));
    states.push(explorers.map(({ sample, dead }) => ({ at: scattered(sample, bump), dead })));
  }
  return states;
}
