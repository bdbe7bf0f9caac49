/** When date k falls, in units of the time between two events, with `count` dates to each. */
export function dateTime(k: number, count: number, graded: boolean): number {
  const share = (k % count) / count;
  return Math.floor(k / count) + (graded ? 1 - (1 - share) ** 2 : share);
}
