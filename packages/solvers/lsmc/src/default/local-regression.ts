/**
 * The continuation value at every training state, by regression on simulated moves.
 *
 * At one state, the next date's fitted value is regressed on a constant and on two martingale
 * increments of the move. The intercept estimates its mean, with most of the noise explained away.
 * The fund's move does not depend on the account, so all states of one variance use the same moves,
 * and the intercept is one fixed weighting of them. That weighting is gathered onto the lattice once.
 */
import { polynomialAxis, type Curve, type FactorNodes, type Stepper } from '@gmxb/grid';
import { knownRates, type Scenario } from '@gmxb/model';
import { lagrangeStencil, Stream, uniformCubic } from '@gmxb/numerics';
import { advanceOver, marketPath, type Stepping, type Timeline } from '@gmxb/paths';
import { pauseIfDue } from '@gmxb/pricer';
import { addToGram, leastSquares } from '../least-squares.ts';
import type { States } from './training-states.ts';

export interface MoveSample {
  readonly stepping: Stepping;
  readonly stream: string;
  /** Antithetic pairs from each variance. */
  readonly pairs: number;
}

/** The weight of the moves from one variance that end at another. */
interface MoveWeights {
  /** The weights by change of node, from `first`. */
  readonly first: number;
  readonly weights: Float64Array;
  readonly mass: number;
  /** The weights times the account's growth. */
  readonly growth: number;
}

export function sampledStepper(
  scenario: Scenario,
  timeline: Timeline,
  states: States,
  start: FactorNodes,
  sample: MoveSample,
  signal: AbortSignal | undefined,
): Stepper {
  const { grid, variances } = states;
  const { nodes } = grid;
  const durations = timeline.periods.map((period) => period.duration);
  const rates = knownRates(scenario.market.rate, durations);
  const padded = Array.from(variances, () => new Float64Array(3 * nodes + 4));
  const below = Float64Array.from({ length: nodes + 2 }, (_, k) =>
    Math.exp((k - nodes - 2) * grid.step),
  );

  const gathered = new Map<string, MoveWeights[][]>();
  // Under a curve, periods of one length share their moves, and gather them at each rate.
  const keepsMoves = new Set(rates).size > 1;
  let latest = { key: NaN, moves: [] as Moves[] };

  async function weightsFor(n: number): Promise<MoveWeights[][]> {
    const key = n === 0 && variances.length > 1 ? 0 : durations[n];
    const from = n === 0 ? start.variances : variances;
    const carry = (rates[n] - timeline.accountFee) * durations[n];
    const rows = gathered.get(`${key} ${carry}`) ?? [];
    if (key !== latest.key) latest = { key, moves: [] };
    for (let j = rows.length; j < from.length; j++) {
      const own = { ...sample, stream: `${sample.stream}/${key}/${j}` };
      const moves =
        latest.moves[j] ?? (await drawMoves(scenario, durations[n], from[j], own, signal));
      if (keepsMoves) latest.moves[j] = moves;
      rows.push(gather(moves, carry, states));
    }
    gathered.set(`${key} ${carry}`, rows);
    return rows;
  }

  function pad({ rest }: Curve, out: Float64Array): void {
    for (let k = 0; k < below.length; k++) out[k] = rest[0] + (rest[1] - rest[0]) * below[k];
    out.set(rest.subarray(1), nodes + 2);
    out.fill(rest[nodes], 2 * nodes + 2);
  }

  return {
    axis: polynomialAxis(grid),
    factors: [start, ...timeline.periods.map(() => ({ variances, rates: start.rates }))],
    expectation:
      () =>
      async (n, { survival, paid }, values, out) => {
        const scale = survival * Math.exp(-rates[n] * durations[n]);
        padded.forEach((each, j) => pad(values[j], each));
        (await weightsFor(n)).forEach((row, i) => {
          const { rest } = out[i];
          rest.fill(0);
          out[i].slope = paid;
          row.forEach(({ first, weights, mass, growth }, j) => {
            addWeighted(rest, scale, weights, padded[j], nodes + 1 + first);
            rest[0] += scale * mass * values[j].rest[0];
            out[i].slope += scale * growth * values[j].slope;
          });
        });
      },
  };
}

function addWeighted(
  rest: Float64Array,
  scale: number,
  weights: Float64Array,
  values: Float64Array,
  offset: number,
): void {
  for (let n = 1; n < rest.length; n++) {
    let sum = 0;
    for (let k = 0, at = offset + n; k < weights.length; k++, at++) sum += weights[k] * values[at];
    rest[n] += scale * sum;
  }
}

interface Moves {
  readonly logReturns: Float64Array;
  readonly variances: Float64Array;
  /** Each move's part in the regression's intercept. */
  readonly weights: Float64Array;
}

async function drawMoves(
  { market }: Scenario,
  duration: number,
  variance: number,
  { stepping, stream: name, pairs }: MoveSample,
  signal: AbortSignal | undefined,
): Promise<Moves> {
  const advance = advanceOver(market, duration, stepping);
  const stream = new Stream(name);
  const [logReturns, variances, gains, squares] = [0, 1, 2, 3].map(
    () => new Float64Array(2 * pairs),
  );
  const [gram, row] = [new Float64Array(9), Float64Array.of(1, 0, 0)];
  const path = marketPath(variance, 0);
  for (let m = 0; m < 2 * pairs; m++) {
    if (m % 256 === 0) await pauseIfDue(signal);
    stream.restart(m >> 1, m % 2 === 1);
    path.variance = variance;
    advance(path, stream);
    logReturns[m] = path.logReturn;
    variances[m] = path.variance;
    gains[m] = row[1] = Math.expm1(path.logReturn);
    squares[m] = row[2] = path.excessSquare;
    addToGram(gram, row);
  }
  const [constant, byGain, bySquare] = leastSquares(gram, Float64Array.of(1, 0, 0));
  return {
    logReturns,
    variances,
    weights: gains.map((gain, m) => constant + byGain * gain + bySquare * squares[m]),
  };
}

function gather(
  moves: Moves,
  carry: number,
  { grid: { nodes, step }, variances }: States,
): MoveWeights[] {
  const bins = Array.from(variances, () => new Float64Array(2 * nodes + 4));
  const growths = new Float64Array(variances.length);
  const [byVariance, byRatio] = [new Float64Array(4), new Float64Array(4)];
  for (let m = 0; m < moves.weights.length; m++) {
    const position =
      Math.min(Math.max((moves.logReturns[m] + carry) / step, -nodes), nodes - 1) + nodes + 1;
    const cell = Math.floor(position) - 1;
    uniformCubic(position - cell, byRatio, 0);
    const first = lagrangeStencil(variances, moves.variances[m], byVariance, 0);
    const growth = Math.exp(moves.logReturns[m] + carry);
    for (let j = 0; j < Math.min(4, variances.length); j++) {
      const weight = moves.weights[m] * byVariance[j];
      for (let k = 0; k < 4; k++) bins[first + j][cell + k] += weight * byRatio[k];
      growths[first + j] += weight * growth;
    }
  }
  return bins.map((bin, j) => {
    const from = Math.max(
      bin.findIndex((weight) => weight !== 0),
      0,
    );
    const weights = bin.slice(from, bin.findLastIndex((weight) => weight !== 0) + 1);
    return {
      first: from - nodes - 1,
      weights,
      mass: weights.reduce((a, b) => a + b, 0),
      growth: growths[j],
    };
  });
}
