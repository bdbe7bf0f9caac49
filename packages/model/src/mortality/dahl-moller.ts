/**
 * The stochastic mortality of Dahl and Møller (2006): the force is μ°(age) ζ(t), with
 * μ° = α + β c^age and dζ = δ (exp(−γt) − ζ) dt + σ √ζ dW, from ζ = 1 at issue. It is independent
 * of the market, so only the expected survival matters.
 */
import { lagrangeStencil } from '@gmxb/numerics';
import { number, section, word, type ValueOf } from '../scenario/fields.ts';

/** The defaults are their fit to Danish males. */
export const dahlMollerField = section({
  law: word(['dahl-moller']).describe(
    'Dahl and Møller: the force of mortality is (α + β c^age) ζ, with dζ = δ (exp(−γt) − ζ) dt + σ √ζ dW.',
  ),
  alpha: number({ min: 0, max: 0.1, unit: 'a year' })
    .default(0.000233)
    .describe('α, the force at any age.'),
  beta: number({ min: 0, max: 0.01, unit: 'a year' })
    .default(0.0000658)
    .describe('β, the part that grows with age.'),
  c: number({ min: 1, max: 1.15 }).default(1.0959).describe('Its growth in a year of age.'),
  delta: number({ min: 0, max: 5, unit: 'a year' })
    .default(0.2)
    .describe('δ, the speed at which ζ reverts.'),
  gamma: number({ min: -0.05, max: 0.2, unit: 'a year' })
    .default(0.008)
    .describe('γ, the yearly improvement.'),
  sigma: number({ min: 0, max: 0.2 }).default(0.02).describe('σ, the volatility of ζ.'),
});

export type DahlMoller = ValueOf<typeof dahlMollerField>;

const SPACING = 0.5;
/** Survival below exp(−this) matters to no value. */
const NEGLIGIBLE = 50;

/** −ln of the survival over `horizon`: Gudkov et al.'s Riccati equations (4.4) and (4.5), for B/μ°, by Runge–Kutta. */
function hazardOver(
  { alpha, beta, c, delta, gamma, sigma }: DahlMoller,
  age: number,
  horizon: number,
): number {
  const slope = (t: number, b: number): number =>
    alpha + beta * c ** (age + t) - delta * b - (sigma * b) ** 2 / 2;
  const steps = Math.ceil(horizon * Math.max(2, 2 * delta));
  const h = horizon / steps;
  let [b, a] = [0, 0];
  for (let t = horizon, n = 0; n < steps; n++, t -= h) {
    const k1 = slope(t, b);
    const k2 = slope(t - h / 2, b + (h * k1) / 2);
    const k3 = slope(t - h / 2, b + (h * k2) / 2);
    const k4 = slope(t - h, b + h * k3);
    const middle = Math.exp((gamma * h) / 2);
    a +=
      ((delta * h) / 6) *
      Math.exp(-gamma * t) *
      (b + middle * (4 * b + h * (k1 + k2)) + middle * middle * (b + h * k3));
    b += (h * (k1 + 2 * k2 + 2 * k3 + k4)) / 6;
  }
  return a + b;
}

let latest = { key: '', times: [0], hazards: [0] };

/** The cumulative hazard from issue, as a function of age. */
export function dahlMollerHazard(law: DahlMoller, issueAge: number): (age: number) => number {
  const key = JSON.stringify([law, issueAge]);
  if (latest.key !== key) latest = { key, times: [0], hazards: [0] };
  const { times, hazards } = latest;
  const weights = new Float64Array(4);
  return (age) => {
    // A multiple or an improvement also asks for the birthday before issue, which needs four times too.
    while (times[times.length - 1] < Math.max(age - issueAge, 0) + 3 * SPACING) {
      const [time, last] = [SPACING * times.length, hazards[hazards.length - 1]];
      hazards.push(
        last > NEGLIGIBLE
          ? 2 * last - hazards[hazards.length - 2]
          : hazardOver(law, issueAge, time),
      );
      times.push(time);
    }
    const first = lagrangeStencil(times, age - issueAge, weights, 0);
    return weights.reduce((sum, weight, k) => sum + weight * hazards[first + k], 0);
  };
}
