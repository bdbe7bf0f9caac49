/** P(Z < x), by the series of Marsaglia (2004). The solvers' errors are below those of the library's quick formula. */
export function normal(x) {
  if (Math.abs(x) > 8) return Number(x > 0);
  let sum = 0;
  for (let term = x, k = 3; sum + term !== sum; term *= (x * x) / k, k += 2) sum += term;
  return 0.5 + (sum * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI);
}
