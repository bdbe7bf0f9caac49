/**
 * Black's formula, undiscounted and with a forward of 1. `strike` is then a share of the forward,
 * and `deviation` is the volatility times the root of the maturity.
 */
const density = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** P(Z > z) to 13 digits however small it is, which the price of a far strike needs. */
function preciseTail(z: number): number {
  if (z < 0) return 1 - preciseTail(-z);
  if (z < 2.5) {
    let sum = 0;
    for (let term = z, n = 3; term > 1e-17 * sum; term *= (z * z) / n, n += 2) sum += term;
    return 0.5 - density(z) * sum;
  }
  let fraction = z;
  for (let n = Math.ceil(10 + 400 / (z * z)); n > 0; n--) fraction = z + n / fraction;
  return density(z) / fraction;
}

/** The value of whichever of the call and the put is out of the money. */
export function timeValue(strike: number, deviation: number): number {
  const distance = Math.abs(Math.log(strike)) / deviation;
  return (
    Math.min(strike, 1) * preciseTail(distance - deviation / 2) -
    Math.max(strike, 1) * preciseTail(distance + deviation / 2)
  );
}

const WIDEST = 20;

/** The inverse of `timeValue`, by Newton's method on its logarithm, kept within a bracket. */
export function impliedDeviation(strike: number, value: number, guess = 0.3): number {
  let [low, high, deviation] = [0, WIDEST, guess];
  for (let step = 0; step < 100; step++) {
    const found = timeValue(strike, deviation);
    if (found > value) high = deviation;
    else low = deviation;
    const vega = density(deviation / 2 - Math.log(strike) / deviation);
    const next = deviation - (Math.log(found / value) * found) / vega;
    if (Math.abs(next - deviation) < 1e-8 * deviation) return next;
    deviation = next > low && next < high ? next : (low + high) / 2;
  }
  return deviation;
}
