/** Numbers with as many digits as their error allows. */

/** The decimals that show an error to two significant digits. */
export const decimalsFor = (error: number): number =>
  Math.min(Math.max(1 - Math.floor(Math.log10(error || 1e-12)), 0), 12);

/** A value that rounds to zero has no sign. */
export const fixed = (value: number, decimals: number): string =>
  value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');

export const toError = (value: number, error: number): string => fixed(value, decimalsFor(error));

/** An error is a bound, so it is rounded up. */
export function showError(error: number, decimals = decimalsFor(error)): string {
  const units = error * 10 ** decimals;
  return (Math.ceil(units - 1e-9 * Math.min(units, 1)) / 10 ** decimals)
    .toFixed(decimals)
    .replace('-', '');
}

export const withError = (value: number, error: number): string =>
  `${toError(value, error)} ± ${showError(error)}`;

export const basisPoints = (fee: number, error: number): string =>
  `${withError(fee * 1e4, error * 1e4)} bp`;

/** A time in a column, where all must have one unit. */
export const tableTime = (seconds: number): string => `${seconds.toFixed(3)} s`;

export const milliseconds = (seconds: number): string => `${(1000 * seconds).toFixed(1)} ms`;

export const percent = (share: number, decimals = 1): string => `${fixed(100 * share, decimals)}%`;

export function duration(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)} ms`;
  return seconds < 100 ? `${seconds.toFixed(1)} s` : `${(seconds / 60).toFixed(1)} min`;
}
