/** Methods' scores on the problem set, as tables and charts. */
import {
  featuresOf,
  hasRandomRate,
  isContinuous,
  searchesAmounts,
  validateScenario,
  type Feature,
  type Scenario,
} from '@gmxb/model';
import { ACCURACIES, problems, type Problem, type ScoreResult } from '@gmxb/workbench';
import type { LineChart } from '../charts/chart.ts';
import { milliseconds } from '../numbers.ts';
import type { Records, Table } from '../tables.ts';
import { distinct, joined } from '../text.ts';

const methodsIn = ({ scores }: ScoreResult) => distinct(scores.map(({ method }) => method));

const countOf = ({ scores, skipped }: ScoreResult): number =>
  new Set([...scores, ...skipped].map(({ problem }) => problem)).size;

export function scoresTable({ scores }: ScoreResult): Table {
  const deltas = scores.some(({ deltaError }) => deltaError !== undefined);
  return [
    [
      ...['Problem', 'Method', ...ACCURACIES.map((accuracy) => `To ${accuracy}`), 'Errors held'],
      ...(deltas ? ['Delta off by'] : []),
      'Note',
    ],
    scores.map(({ problem, method, seconds, held, runs, stoppedAfter, deltaError }, k) => [
      problem === scores[k - 1]?.problem ? '' : problem,
      method,
      ...ACCURACIES.map((accuracy) => seconds[accuracy]).map((time) =>
        time === null ? '' : milliseconds(time),
      ),
      runs.length === 0 ? '' : held ? 'yes' : 'NO',
      ...(deltas ? [deltaError?.toExponential(1) ?? ''] : []),
      joined(
        ', ',
        runs.some(({ ownClock }) => ownClock) && 'its own clock',
        stoppedAfter !== undefined && `stopped after ${stoppedAfter.toFixed(2)} s`,
      ),
    ]),
  ];
}

const LAST_FIELDS = ['held', 'version', 'setVersion'];

export const scoreRecords = ({ scores, version, setVersion }: ScoreResult): Records => [
  ['problem', 'method', ...ACCURACIES.map((each) => `seconds to ${each}`), ...LAST_FIELDS],
  ...scores.map(({ problem, method, seconds, held }) => [
    ...[problem, method, ...ACCURACIES.map((each) => seconds[each] ?? '')],
    ...[String(held), version, setVersion],
  ]),
];

/** For each accuracy: on how many problems a method reached it, and in brackets on how many it was fastest. */
export const scoreTotals = (result: ScoreResult): Table => [
  [
    ...['Method', 'Tried', 'Errors held'],
    ...result.profiles.map(({ accuracy }) => `Reached ${accuracy} (first)`),
  ],
  methodsIn(result).map((name) => {
    const own = result.scores.filter(({ method }) => method === name);
    const priced = own.filter(({ runs }) => runs.length > 0);
    return [
      name,
      `${own.length} of ${countOf(result)}`,
      `${priced.filter(({ held }) => held).length} of ${priced.length}`,
      ...result.profiles.map(
        ({ ratios }) => `${ratios[name].length} (${ratios[name].lastIndexOf(1) + 1})`,
      ),
    ];
  }),
];

const having =
  (...features: Feature[]) =>
  (scenario: Scenario): boolean =>
    featuresOf(scenario).some((feature) => features.includes(feature));

/** What most decides the choice of a method. A problem is of the last kind that it has. */
const KINDS: [name: string, has: (scenario: Scenario) => boolean][] = [
  ['GBM', () => true],
  ['Jumps or regimes', having('jumps', 'regimes')],
  ['Heston or Bates', having('a square-root variance')],
  ['3/2 or ONE', having('a general stochastic variance')],
  ['Random rate', hasRandomRate],
  ['GMWB, optimal', searchesAmounts],
  ['GMWB, continuous', isContinuous],
];

const kindOf = ({ scenario }: Problem): number =>
  KINDS.findLastIndex(([, has]) => has(validateScenario(scenario)));

function timesByKind(result: ScoreResult): LineChart {
  const [[accuracy], methods] = [ACCURACIES, methodsIn(result)];
  const kinds = new Map(problems().problems.map((problem) => [problem.id, kindOf(problem)]));
  const shown = distinct(result.scores.map(({ problem }) => kinds.get(problem) ?? 0)).sort();
  return {
    kind: 'lines',
    style: 'dots',
    logarithmic: 'x',
    title: `Time to a true error of ${accuracy}, by problem`,
    x: 'Seconds on one thread',
    y: '',
    rows: shown.map((kind) => KINDS[kind][0]),
    series: methods.map((name, k) => ({
      name,
      points: result.scores.flatMap(({ problem, method, seconds: { [accuracy]: time } }) => {
        const row =
          shown.indexOf(kinds.get(problem) ?? 0) + 0.7 * ((k + 0.5) / methods.length - 0.5);
        return method === name && time ? [[time, row] as const] : [];
      }),
    })),
  };
}

type Profile = ScoreResult['profiles'][number];

function profileChart({ accuracy, problems: count, ratios }: Profile): LineChart {
  const end = 2 * Math.max(5, ...Object.values(ratios).flat());
  return {
    kind: 'lines',
    logarithmic: 'x',
    title: `Performance profile at ${accuracy}, on ${count} problems`,
    x: "Time over the fastest method's",
    y: 'Problems solved within that time, %',
    series: Object.entries(ratios).map(([name, own]) => ({
      name,
      points: [1, ...own.filter((ratio) => ratio > 1)].flatMap((ratio, k, steps) => {
        const share = (100 * (own.findLastIndex((each) => each <= ratio) + 1)) / count;
        return [[ratio, share] as const, [steps.at(k + 1) ?? end, share] as const];
      }),
    })),
  };
}

/** The profile is that of the middle accuracy, unless no problem is sharp enough for it. */
export function scoreCharts(result: ScoreResult): LineChart[] {
  const [loosest, middle] = result.profiles;
  return [timesByKind(result), profileChart(middle.problems > 0 ? middle : loosest)];
}
