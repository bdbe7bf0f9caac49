/** The expectation over a period, by solving the pricing equation across it. */
import type { Curve, Expect, PeriodTerms, Stepper } from '@gmxb/grid';
import { fundProcess, rateProcess, type Market } from '@gmxb/model';
import type { Run } from '@gmxb/pricer';
import type { Factor, Factors } from './factors.ts';
import { jumpTermOn } from './jump-term.ts';
import { lineCount, newField, rounded, type Mesh, type PdeGrid } from './mesh.ts';
import { accountDirection, factorDirection, type Coefficients } from './operators.ts';
import { componentwise, hundsdorferVerwer, type AddCash } from './splittings.ts';
import { switchingOn } from './switching.ts';

interface Equation extends Factors {
  readonly market: Market;
  readonly fee: number;
  readonly durations: readonly number[];
  /** Whether, over a time step, the account's drift outweighs its diffusion anywhere. */
  readonly drifting?: boolean;
}

export function pdeStepper(equation: Equation, given: PdeGrid, run: Run): Stepper {
  // Regimes have variances of their own, even on the grid of a nearby market.
  const { regimes } = fundProcess(equation.market.fund);
  const grid = regimes ? { ...given, variances: Float64Array.from(regimes.variances) } : given;
  const [{ accounts }, times] = [grid.axis, [0]];
  for (const [n, duration] of equation.durations.entries()) times.push(times[n] + duration);
  const nodesAt = (factor: Factor, nodes: Float64Array, time: number): Float64Array =>
    nodes.length > 1 ? nodes : Float64Array.of(factor.averageOver(time, time + 1e-6));
  return {
    axis: grid.axis,
    factors: times.map((time) => ({
      variances: nodesAt(equation.variance, grid.variances, time),
      rates: nodesAt(equation.rate, grid.rates, time),
      discrete: !!regimes,
    })),
    expectation: (team) => expectationOn(equation, times, { ...grid, accounts, team }, run),
  };
}

const isSame = (a: Coefficients, b: Coefficients): boolean =>
  a.duration === b.duration &&
  a.withdrawal === b.withdrawal &&
  a.variances[0] === b.variances[0] &&
  a.rates[0] === b.rates[0];

function expectationOn(equation: Equation, times: readonly number[], mesh: Mesh, run: Run): Expect {
  const { market, variance, rate, fee, durations, drifting = false } = equation;
  const { accounts, variances, rates, upwind, asPrinted, team } = mesh;
  const [line, lines] = [accounts.length, lineCount(mesh)];
  const field = newField(mesh);
  const { regimes, jumps, stochasticVariance } = fundProcess(market.fund);
  const { random } = rateProcess(market.rate);
  const switchOver = regimes && switchingOn(mesh, regimes);
  const jumpOver = jumps?.intensity ? jumpTermOn(mesh, jumps, run.signal) : undefined;
  const isLarge = lines > 100 || line > 10_000 || !!jumpOver;
  const directions = {
    account: accountDirection(mesh, fee, regimes?.rateShifts, run.signal),
    factors: [
      factorDirection(variance, variances, line, mesh),
      factorDirection(rate, rates, line * variances.length, mesh),
    ],
    correlations: [
      stochasticVariance?.correlation ?? 0,
      random?.fundCorrelation ?? 0,
      random?.varianceCorrelation ?? 0,
    ] as const,
  };
  const splitting = (upwind ? componentwise : hundsdorferVerwer)(mesh, directions, drifting);

  /** What the equation depends on in each time step of period n, from the last to the first. */
  function termsIn(n: number, withdrawal: number | undefined): Coefficients[] {
    const steps = mesh.stepsOver(n);
    const length = durations[n] / steps;
    return Array.from({ length: steps }, (_, back) => {
      const from = times[n] + (steps - 1 - back) * length;
      // Without withdrawals in between, a shift of the rate commutes with the rest, and its average over the period is exact.
      const [start, end] =
        withdrawal === undefined ? [times[n], times[n + 1]] : [from, from + length];
      const shift = random?.shift?.(start, end);
      const during = (factor: Factor, nodes: Float64Array): ArrayLike<number> =>
        nodes.length > 1 ? nodes : [rounded(factor.averageOver(from, from + length))];
      return {
        duration: rounded(length),
        withdrawal: withdrawal ?? 0,
        variances: during(variance, variances),
        rates: shift ? rates.map((level) => level + shift) : during(rate, rates),
      };
    });
  }

  // Most steps have the equation of the step before.
  let latest: Coefficients | undefined;
  async function update(coefficients: Coefficients): Promise<void> {
    const scale = splitting.implicitness * coefficients.duration;
    await directions.account.update(coefficients, scale);
    for (const factor of directions.factors) factor.update(scale);
    for (const terms of splitting.terms) terms.update(coefficients);
    latest = coefficients;
  }

  const { combine, copyOf } = team.space;
  const [ones, xs] = [accounts.map(() => 1), accounts].map((x) => copyOf(x).byteOffset);

  /** With continuous withdrawals the field is the value times survival, which every payment feeds. */
  function cashOver(
    flow: NonNullable<PeriodTerms['flow']>,
    from: number,
    duration: number,
  ): AddCash {
    const { rate: withdrawal, managementFee, survivalOver } = flow;
    const [before, after] = [survivalOver(from), survivalOver(from + duration)];
    const lived = (duration * (before + after)) / 2;
    const withdrawn = asPrinted ? 0 : withdrawal * lived;
    const fromAccount = before - after + managementFee * lived;
    return (out, [first, end]) => {
      for (let j = first; j < end; j++)
        combine(out.byteOffset + 8 * j * line, 1, withdrawn, ones, fromAccount, xs, 0, xs, line);
    };
  }

  function unpack({ slope, rest }: Curve, start: number, survival: number): void {
    const at = field.byteOffset + 8 * start;
    combine(at, 0, survival, rest.byteOffset, survival * slope, xs, 0, xs, line);
  }
  function pack(start: number, paid: number, out: Curve): void {
    const slope =
      (field[start + line - 1] - field[start + line - 2]) /
      (accounts[line - 1] - accounts[line - 2]);
    combine(out.rest.byteOffset, 0, 1, field.byteOffset + 8 * start, -slope, xs, 0, xs, line);
    out.slope = slope + paid;
  }

  // Each level of a guarantee goes through the same period in turn.
  let period: { n: number; withdrawal?: number; terms: Coefficients[] } | undefined;
  return async (n, { survival, paid, flow }, values, out) => {
    for (const [from, to] of team.share(lines))
      for (let j = from; j < to; j++) unpack(values[j], j * line, survival);
    if (period?.n !== n || period.withdrawal !== flow?.rate)
      period = { n, withdrawal: flow?.rate, terms: termsIn(n, flow?.rate) };
    const steps = period.terms.length;
    const duration = durations[n] / steps;
    for (let k = steps - 1; k >= 0; k--) {
      const terms = period.terms[steps - 1 - k];
      if (!latest || !isSame(terms, latest)) await update(terms);
      switchOver?.(field, duration / 2);
      if (flow && jumpOver) await jumpOver(field, duration / 2);
      const addCash = flow && cashOver(flow, k * duration, duration);
      for (let s = 0; s < splitting.stages.length; s++) {
        splitting.stages[s](field, terms.duration, addCash);
        if (isLarge) await run.checkpoint(1 - n / durations.length);
      }
      if (flow && jumpOver) await jumpOver(field, duration / 2);
      switchOver?.(field, duration / 2);
    }
    // So do jumps, which therefore come once, on a value that the diffusion has smoothed.
    if (!flow && jumpOver) await jumpOver(field, durations[n]);
    for (const [from, to] of team.share(lines))
      for (let j = from; j < to; j++) pack(j * line, flow ? 0 : paid, out[j]);
  };
}
