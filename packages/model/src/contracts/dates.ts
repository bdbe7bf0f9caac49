/** Dates such as 3 × 0.1 miss their decimal by rounding; this much is no difference in time. */
export const TIME_SLACK = 1e-9;

/** From 1. An anniversary belongs to the year that it ends. */
export const policyYear = (time: number): number => Math.ceil(time - TIME_SLACK);

/** Of one number for all years, or of a list by policy year whose last entry repeats. */
export const inYearOf = (time: number, given: number | readonly number[]): number =>
  typeof given === 'number'
    ? given
    : given[Math.min(Math.max(policyYear(time), 1), given.length) - 1];

export interface Span {
  readonly from: number;
  readonly end: number;
  readonly duration: number;
  /** The first event at or after its end. */
  readonly nextEvent: number;
}

/** Dates between two events that are not evenly spaced, for a policy that is valued on an event. */
export interface DatesBetween {
  /** When each falls, as a share of the time from one event to the next. The first, 0, is the event. */
  readonly shares: readonly number[];
  /** They may stop at the first event after this time. */
  readonly until: number;
}

/** Dates without an event. A number asks for at least so many dates a year, evenly spaced. */
export type AddedDates = number | DatesBetween;

/** How many dates there are from one event to the next. */
export const datesPerEvent = (added: AddedDates, eventsPerYear: number): number =>
  typeof added === 'number' ? Math.ceil(added / eventsPerYear) : added.shares.length;

/** When date k falls, in units of the time between two events, with `count` dates to each. */
export const dateTime = (k: number, count: number, added: AddedDates): number =>
  Math.floor(k / count) +
  (typeof added === 'number' ? (k % count) / count : added.shares[k % count]);

/** The spans from `time` on, without end. Each lies before event k, and is one of `count` since the event before. */
export function* spansFrom(time: number, eventsPerYear: number, added: AddedDates) {
  const even = typeof added === 'number';
  let from = time;
  for (let k = Math.floor((time + TIME_SLACK) * eventsPerYear) + 1; ; k++) {
    const stopped = !even && from > added.until + 2 * TIME_SLACK;
    const count = stopped ? 1 : datesPerEvent(added, eventsPerYear);
    for (let place = 1; place <= count; place++) {
      const end = (k - 1 + dateTime(place, count, added)) / eventsPerYear;
      if (end <= time + TIME_SLACK) continue;
      // Equal periods must have equal durations to the last digit, to share their kernels.
      const usual = even
        ? 1 / count
        : dateTime(place, count, added) - dateTime(place - 1, count, added);
      const duration = from === time ? end - from : usual / eventsPerYear;
      const span = { from, end, duration, nextEvent: k / eventsPerYear };
      yield { span, k, count, event: place === count };
      from = end;
    }
  }
}
