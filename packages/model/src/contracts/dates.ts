/** Dates such as 3 × 0.1 miss their decimal by rounding; this much is no difference in time. */
export const TIME_SLACK = 1e-9;

/** Dates between two events that are not evenly spaced, for a policy that is valued on an event. */
export interface DatesBetween {
  /** When each falls, as a share of the time from one event to the next. The first, 0, is the event. */
  readonly shares: readonly number[];
  /** They may stop at the first event after this time. */
  readonly until: number;
}

/** When date k falls, in units of the time between two events, with `count` dates to each. */
export const dateTime = (k: number, count: number, between?: DatesBetween): number =>
  Math.floor(k / count) + (between?.shares[k % count] ?? (k % count) / count);

/** The spans from `time` on, without end. Each lies before event k, and is one of `count` since the event before. */
export function* spansFrom(
  time: number,
  eventsPerYear: number,
  datesPerYear: number,
  between?: DatesBetween,
) {
  let from = time;
  for (let k = Math.floor((time + TIME_SLACK) * eventsPerYear) + 1; ; k++) {
    const stopped = between && from > between.until + 2 * TIME_SLACK;
    const count = stopped ? 1 : Math.ceil(datesPerYear / eventsPerYear);
    for (let place = 1; place <= count; place++) {
      const end = (k - 1 + dateTime(place, count, between)) / eventsPerYear;
      if (end <= time + TIME_SLACK) continue;
      // Equal periods must have equal durations to the last digit, to share their kernels.
      const usual = between
        ? dateTime(place, count, between) - dateTime(place - 1, count, between)
        : 1 / count;
      const duration = from === time ? end - from : usual / eventsPerYear;
      const span = { from, end, duration, nextEvent: k / eventsPerYear };
      yield { span, k, count, event: place === count };
      from = end;
    }
  }
}
