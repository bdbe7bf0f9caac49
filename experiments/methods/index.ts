/** The methods against each other: a matrix of values, and error against time. */
import type { Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import { statedErrorChart, type Chart, type Comparison, type TimedError } from '@gmxb/report';
import { compare, methodsFor, price } from '@gmxb/workbench';
import { each, vary, type Job } from '../framework/experiment.ts';
import { svsi } from '../gudkov/tables.ts';
import { contract } from '../huang-forsyth/tables.ts';
import { models } from '../huang-kwok/tables.ts';
import { base, general } from '../huang-zeng-kwok/tables.ts';
import { gbm, heston } from '../lu-dang/tables.ts';

const continuous = contract(0.2, 0.014);
const yearly = vary(continuous, { 'contract.withdrawalsPerYear': 1 });

const SCENARIOS: Record<string, Scenario> = {
  'GLWB, GBM': gbm,
  'GLWB, Heston': heston,
  'GLWB, 3/2': models['3/2'],
  'GLWB, ONE': models.ONE,
  'GLWB, Merton': vary(gbm, {
    'market.fund': {
      model: 'merton',
      volatility: 0.15,
      jumpIntensity: 0.1,
      jumpMean: -0.9,
      jumpVolatility: 0.45,
    },
  }),
  'GLWB, Kou': vary(gbm, {
    'market.fund': {
      model: 'kou',
      volatility: 0.16,
      jumpIntensity: 1,
      upProbability: 0.4,
      upRate: 10,
      downRate: 5,
    },
  }),
  'GLWB, assumed lapses': vary(gbm, {
    'holder.behaviour': { startYear: 5, lapse: 0.04, dynamicLapse: true },
  }),
  'GLWB with accumulation, Heston': base,
  'GLWB with purchases, Heston': general(0.3, 1),
  'GMWB, yearly, GBM': yearly,
  'GMWB, yearly, Heston': vary(yearly, { 'market.fund': heston.market.fund }),
  'GMWB, static, continuous, GBM': vary(continuous, { 'holder.behaviour': 'static' }),
  'GMWB, static, Heston and CIR': svsi,
};

export const comparisonJobs = Object.entries(SCENARIOS).map(
  ([name, scenario]): Job<Comparison> => ({
    name,
    async run(run) {
      const { results, agree, disagreements } = await compare(scenario, run);
      return {
        scenario: name,
        agree,
        disagreements,
        results: results.map(({ method, value, error, seconds }) => ({
          method,
          computed: value,
          error,
          seconds,
        })),
      };
    },
  }),
);

const TIMED = {
  'GLWB, GBM': gbm,
  'GLWB, Heston': heston,
  'GMWB, yearly, GBM': yearly,
  'GMWB, continuous, GBM': continuous,
};
/** A method is tightened until a run takes so many seconds, or states so small an error. */
const ENOUGH = { seconds: 0.5, error: 1e-6 };
/** A run of fewer seconds is easily disturbed. */
const QUICK = 0.1;

/** Each run asks for half the error of the last. Quick ones are repeated, and the first also warms the method up. */
async function timings(scenario: Scenario, method: string, run: RunOptions) {
  const points: TimedError[] = [];
  for (let tolerance = 1; ;) {
    const once = () => price(scenario, { ...run, method, tolerance });
    const { seconds, error } = await once();
    const repeats = seconds < QUICK ? 2 : seconds < ENOUGH.seconds || points.length === 0 ? 1 : 0;
    const again = await each(Array.from({ length: repeats }), once);
    const least = Math.min(seconds, ...again.map((result) => result.seconds));
    points.push({ method, seconds: least, error });
    const enough = least > ENOUGH.seconds || error < ENOUGH.error;
    if ((enough && points.length > 1) || error > tolerance) return points;
    tolerance = error / 2;
  }
}

export const speedJobs = Object.entries(TIMED).map(([name, scenario]): Job<Chart> => ({
  name,
  async run(run) {
    const all = await each(methodsFor(scenario).able, (method) =>
      timings(scenario, method.name, run),
    );
    const chart = statedErrorChart({ rows: all.flat() }, name);
    return { ...chart, series: chart.series.filter(({ points }) => points.length > 1) };
  },
}));
