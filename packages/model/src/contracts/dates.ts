/** Dates such as 3 × 0.1 miss their decimal by rounding; this much is no difference in time. */
export const TIME_SLACK = 1e-9;

/** When date k falls, in units of the time between two events, with `count` dates to each. */
export function dateTime(k: number, count: number, graded: boolean): number {
  const share = (k % count) / count;
  return Math.floor(k / count) + (graded ? 1 - (1 - share) ** 2 : share);
}
