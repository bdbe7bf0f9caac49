/** A static GMWB under GBM: backward induction, with the trapezoid rule for each expectation. */
function onGrid({ contract, market: { rate, fund } }, n) {
  const { premium, fee, withdrawalRate, withdrawalsPerYear, term } = contract;
  const zs = Array.from({ length: n / 2 + 1 }, (_, k) => (28 * k) / n - 7);
  const weights = zs.map((z) => ((28 / n) * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI));
  // With the account w in premiums, node i holds value / (1 + w) at w / (1 + w) = i / n.
  let f = Array.from({ length: n + 1 }, (_, i) => i / n);
  for (let date = Math.ceil(term * withdrawalsPerYear - 1e-9); date > 0; date--) {
    const dt = Math.min(1 / withdrawalsPerYear, term - (date - 1) / withdrawalsPerYear);
    const [amount, sd, next] = [withdrawalRate * dt, fund.volatility * Math.sqrt(dt), f];
    const growths = zs.map((z) => Math.exp((rate - fee) * dt + sd * (z - sd / 2)));
    f = next.map((_, i) => {
      if (i === n) return Math.exp(-fee * dt) * next[n];
      const mean = growths.reduce((sum, growth, k) => {
        const left = Math.max((growth * i) / (n - i) - amount, 0);
        const [j, x] = [Math.floor((n * left) / (1 + left)), (n * left) / (1 + left)];
        return sum + weights[k] * (1 + left) * (next[j] + (x - j) * (next[j + 1] - next[j]));
      }, amount);
      return Math.exp(-rate * dt) * mean * (1 - i / n);
    });
  }
  return 2 * premium * f[n / 2];
}

export const methods = [
  {
    name: 'quadrature',
    supports: ({ contract: c, holder, market, state }) => ({
      ok:
        [c.type, holder.behaviour, holder.mortality].join() === 'gmwb,static,none' &&
        Math.abs(c.term * c.withdrawalRate - 1) < 1e-9 &&
        [c.withdrawalsPerYear, market.rate].every(Number.isFinite) &&
        market.fund.model === 'gbm' &&
        !(c.managementFee || state),
      reason: 'it needs a plain static GMWB on dates, at issue, under GBM at a flat rate.',
    }),
    price(scenario, { tolerance }) {
      for (let n = 200, coarse = onGrid(scenario, 100); ; n *= 2) {
        const fine = onGrid(scenario, n);
        const error = Math.abs(fine - coarse) / 3; // The scheme is of second order.
        if (error <= tolerance || n > 3000) return { value: fine + (fine - coarse) / 3, error };
        coarse = fine;
      }
    },
  },
];
