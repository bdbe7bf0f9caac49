/** Huang and Kwok (2016), step 1: paths on which the holder always takes the contractual amount. The market moves by (3.5) or (3.7), and the policy jumps by (2.5). */
import { Stream } from '@gmxb/numerics';
import { advancesOver, isExact, marketPath, timelineOf } from '@gmxb/paths';
import { copyPosition, partsTask, pauseIfDue, startingPosition } from '@gmxb/pricer';
import type { Block, Sampling } from '../follow.ts';
import { SHOCKS, storeShocks } from './controls.ts';

/** The paths that enter one period with money in the account. Single precision halves the memory. */
export interface Crossing {
  /** The account ratio at the start of the period, and at its end before the event. */
  readonly from: Float32Array;
  readonly to: Float32Array;
  /** The same for the variance. Empty if that is constant. */
  readonly fromVariance: Float32Array;
  readonly toVariance: Float32Array;
  /** For the control variates, `SHOCKS` to a path. Empty without variance reduction. */
  readonly shocks: Float32Array;
}

interface Setting {
  readonly sampling: Sampling;
  readonly controlled: boolean;
}

/** A static holder consults no value function. */
const unused = (): number => NaN;

export const trainingPaths = partsTask(
  'lsmc: training paths',
  (setting: Setting, signal) => (block: Block) => crossingsOf(setting, block, signal),
);

async function crossingsOf(
  { sampling, controlled }: Setting,
  { stream: name, draws: paths }: Block,
  signal?: AbortSignal,
): Promise<Crossing[]> {
  const { scenario, stepping, datesPerYear } = sampling;
  const holder = { ...scenario.holder, behaviour: 'static' as const };
  const timeline = timelineOf({ ...scenario, holder }, datesPerYear);
  const periods = timeline.periods.slice(0, -1);
  const advances = advancesOver(scenario.market, periods, stepping);
  const start = startingPosition(scenario);
  const stream = new Stream(name);
  const random = !isExact(scenario.market);
  const columns = periods.map(() =>
    [0, 1, 2, 3].map((k) => new Float32Array(k < 2 || random ? paths : 0)),
  );
  const shocks = periods.map(() => new Float32Array(controlled ? SHOCKS * paths : 0));
  const live = new Int32Array(periods.length);

  for (let path = 0; path < paths; path++) {
    if (path % 16 === 0) await pauseIfDue(signal);
    stream.restart(path);
    const at = copyPosition(start);
    const market = marketPath(start);
    for (let n = 0; n < periods.length && at.account > 0; n++) {
      const column = columns[n];
      const row = live[n]++;
      column[0][row] = at.account / at.benefitBase;
      if (random) column[2][row] = Math.max(market.variance, 0);
      advances[n](market, stream);
      if (controlled) storeShocks(market, shocks[n], row);
      at.account *= Math.exp(
        market.logReturn + market.interest - timeline.accountFee * periods[n].duration,
      );
      column[1][row] = at.account / at.benefitBase;
      if (random) column[3][row] = Math.max(market.variance, 0);
      timeline.act(n, at, unused);
    }
  }
  return columns.map((column, n) => {
    const [from, to, fromVariance, toVariance] = column.map((all) => all.slice(0, live[n]));
    return { from, to, fromVariance, toVariance, shocks: shocks[n].slice(0, SHOCKS * live[n]) };
  });
}
