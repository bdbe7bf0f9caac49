/**
 * The continuation value at every training state, by regression on simulated moves. This takes the
 * place of Huang and Kwok's (2016) global regression, (3.9) and (3.10).
 *
 * At one state, the next date's fitted value is regressed on a constant and on two martingale
 * increments of the move. The intercept estimates its mean, with most of the noise explained away.
 * The fund's move does not depend on the account, so all states of one variance and rate use the same moves,
 * and the intercept is one fixed weighting of them. That weighting is gathered onto the lattice once.
 */
import {
  marketCount,
  varianceStencil,
  polynomialAxis,
  type Curve,
  type FactorNodes,
  type LogGrid,
  type Stepper,
} from '@gmxb/grid';
import { knownRates, type MarketState } from '@gmxb/model';
import { lagrangeStencil, once, Stream, uniformCubic } from '@gmxb/numerics';
import { advanceOver, marketPath, moveMarket, timelineOf } from '@gmxb/paths';
import { partsTask, pauseIfDue, startingPosition, type Run } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { leastSquares, onSums } from '../regression.ts';

interface Training {
  readonly sampling: Sampling;
  readonly stream: string;
  /** Antithetic pairs from each variance and rate. */
  readonly pairs: number;
  readonly grid: LogGrid;
  /** On every date but the first, which has the scenario's own variance and rate. */
  readonly later: FactorNodes;
}

/** The weight of the moves from one variance and rate that end at another. */
interface MoveWeights {
  /** The weights by change of node, from `first`. */
  readonly first: number;
  readonly weights: Float64Array;
  readonly mass: number;
  /** The weights times the account's growth. */
  readonly growth: number;
}

interface OverPeriod extends Training {
  readonly duration: number;
  /** The account's drift over the period, as far as it is known today. */
  readonly carry: number;
}

/** The weights of the moves from one variance and rate. */
export const trainingMoves = partsTask(
  'lsmc: training moves',
  (over: OverPeriod, signal) => async (from: MarketState & { row: number }) =>
    gather(await drawMoves(over, from, new Stream(`${over.stream}/${from.row}`), signal), over),
);

export function sampledStepper(training: Training, run: Run): Stepper {
  const { sampling, grid, later } = training;
  const [{ scenario, datesPerYear }, { nodes }] = [sampling, grid];
  const { periods, accountFee } = timelineOf(scenario, datesPerYear);
  const durations = periods.map((period) => period.duration);
  const rates = knownRates(scenario.market.rate, durations);
  const { variance, regime, rate } = startingPosition(scenario);
  const start: FactorNodes = { variances: Float64Array.of(variance), rates: Float64Array.of(rate) };
  const factors = [start, ...periods.map(() => later)];
  const padded = Array.from({ length: marketCount(later) }, () => new Float64Array(3 * nodes + 4));
  const below = Float64Array.from({ length: nodes + 2 }, (_, k) =>
    Math.exp((k - nodes - 2) * grid.step),
  );

  const carryOver = (n: number): number => (rates[n] - accountFee) * durations[n];
  const keyOf = (n: number): number => (n === 0 && padded.length > 1 ? 0 : durations[n]);

  /** Periods of one length share their moves. */
  const sampleOver = once(async (n: number) => {
    const [from, duration, carry] = [factors[n], durations[n], carryOver(n)];
    const starts = [...from.rates].flatMap((rate, r) =>
      Array.from(from.variances, (variance, j) => ({
        row: r * from.variances.length + j,
        variance,
        regime: from.discrete ? j : regime,
        rate,
      })),
    );
    const over = { ...training, stream: `${training.stream}/${keyOf(n)}`, duration, carry };
    return { carry, rows: await run.map(trainingMoves, over, starts) };
  }, keyOf);

  /** Under a curve, the moves are shifted to each period's rate. */
  let [shiftedFor, moves] = [NaN, [] as MoveWeights[][]];
  async function shiftTo(n: number): Promise<void> {
    const { carry, rows } = await sampleOver(n);
    const shift = carryOver(n) - carry;
    moves = shift ? rows.map((row) => row.map((each) => shifted(each, shift, grid))) : rows;
    shiftedFor = n;
  }

  function pad({ rest }: Curve, out: Float64Array): void {
    for (let k = 0; k < below.length; k++) out[k] = rest[0] + (rest[1] - rest[0]) * below[k];
    out.set(rest.subarray(1), nodes + 2);
    out.fill(rest[nodes], 2 * nodes + 2);
  }

  return {
    axis: polynomialAxis(grid),
    factors,
    expectation:
      () =>
      async (n, { survival, paid }, values, out) => {
        const scale = survival * Math.exp(-rates[n] * durations[n]);
        padded.forEach((each, j) => pad(values[j], each));
        if (shiftedFor !== n) await shiftTo(n);
        moves.forEach((row, i) => {
          const { rest } = out[i];
          rest.fill(0);
          out[i].slope = paid;
          row.forEach(({ first, weights, mass, growth }, j) => {
            if (weights.length === 0) return;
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

/** `weights` has each move's part in the regression's intercept. */
async function drawMoves(
  { sampling, duration, pairs }: OverPeriod,
  from: MarketState,
  stream: Stream,
  signal: AbortSignal | undefined,
) {
  const advance = advanceOver(sampling.scenario.market, duration, sampling.stepping);
  const [logReturns, variances, regimes, rates, gains, squares, discounts] = [
    0, 1, 2, 3, 4, 5, 6,
  ].map(() => new Float64Array(2 * pairs));
  const sums = onSums(3, 0);
  sums.row[0] = 1;
  const path = marketPath(from);
  for (let m = 0; m < 2 * pairs; m++) {
    if (m % 256 === 0) await pauseIfDue(signal);
    stream.restart(m >> 1, m % 2 === 1);
    moveMarket(path, from);
    advance(path, stream);
    // The part of the rate that is known today is not in this interest.
    logReturns[m] = path.logReturn + path.interest;
    discounts[m] = Math.exp(-path.interest);
    variances[m] = path.variance;
    regimes[m] = path.regime;
    rates[m] = path.rate;
    gains[m] = sums.row[1] = Math.expm1(path.logReturn);
    squares[m] = sums.row[2] = path.excessSquare;
    sums.add();
  }
  const [constant, byGain, bySquare] = leastSquares(sums.finish().gram, Float64Array.of(1, 0, 0));
  const weights = gains.map(
    (gain, m) => discounts[m] * (constant + byGain * gain + bySquare * squares[m]),
  );
  return { logReturns, variances, regimes, rates, weights };
}

function gather(
  moves: Awaited<ReturnType<typeof drawMoves>>,
  { carry, grid: { nodes, step }, later: factors }: OverPeriod,
): MoveWeights[] {
  const { variances, rates } = factors;
  const end = { variance: NaN, regime: 0, rate: NaN };
  const growths = new Float64Array(variances.length * rates.length);
  const bins = Array.from(growths, () => new Float64Array(2 * nodes + 4));
  const [byVariance, byRate, byRatio] = [0, 1, 2].map(() => new Float64Array(4));
  for (let m = 0; m < moves.weights.length; m++) {
    const cell = spread((moves.logReturns[m] + carry) / step, nodes, byRatio);
    end.variance = moves.variances[m];
    end.regime = moves.regimes[m];
    const firstVariance = varianceStencil(factors, end, byVariance);
    const firstRate = lagrangeStencil(rates, moves.rates[m], byRate, 0);
    const growth = Math.exp(moves.logReturns[m] + carry);
    for (let r = 0; r < Math.min(4, rates.length); r++)
      for (let j = 0; j < Math.min(4, variances.length); j++) {
        const weight = moves.weights[m] * byRate[r] * byVariance[j];
        const node = (firstRate + r) * variances.length + firstVariance + j;
        for (let k = 0; k < 4; k++) bins[node][cell + k] += weight * byRatio[k];
        growths[node] += weight * growth;
      }
  }
  return bins.map((bin, j) => weightsIn(bin, growths[j], nodes));
}

/** Writes the four weights of a move by so many cells, and returns the first of their bins. */
function spread(cells: number, nodes: number, weights: Float64Array): number {
  const position = Math.min(Math.max(cells, -nodes), nodes - 1) + nodes + 1;
  const cell = Math.floor(position) - 1;
  uniformCubic(position - cell, weights, 0);
  return cell;
}

function weightsIn(bins: Float64Array, growth: number, nodes: number): MoveWeights {
  const from = Math.max(
    bins.findIndex((weight) => weight !== 0),
    0,
  );
  const weights = bins.slice(from, bins.findLastIndex((weight) => weight !== 0) + 1);
  return { first: from - nodes - 1, weights, mass: weights.reduce((a, b) => a + b, 0), growth };
}

/** The same moves, each longer by `shift` in the log of the account. */
function shifted(
  { first, weights, growth }: MoveWeights,
  shift: number,
  { nodes, step }: LogGrid,
): MoveWeights {
  const [bins, byRatio] = [new Float64Array(2 * nodes + 4), new Float64Array(4)];
  weights.forEach((weight, at) => {
    const cell = spread(first + at + shift / step, nodes, byRatio);
    for (let k = 0; k < 4; k++) bins[cell + k] += weight * byRatio[k];
  });
  return weightsIn(bins, growth * Math.exp(shift), nodes);
}
