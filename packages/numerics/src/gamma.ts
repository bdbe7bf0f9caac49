/** B(2k) / (2k (2k − 1)), the coefficients of Stirling's series. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];

/** ln Γ(x) for x > 0. */
export function logGamma(x: number): number {
  let product = 1;
  while (x < 15) product *= x++;
  const series = STIRLING.reduceRight((sum, coefficient) => coefficient + sum / (x * x), 0) / x;
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series - Math.log(product);
}
