/**
 * A guarantee needs only itself and the one below. So while one band of guarantees takes a block of
 * time steps, the band above can take the block before, on another thread.
 */
import { sharedDoubles } from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';
import { advanceTile, type Problem, type Tile } from './tile.ts';
import type { Moment } from './time-step.ts';

const BANDS = 16;
const BLOCK_STEPS = 32;

/** Takes every guarantee through `moments`, and counts the solves. */
export async function wavefront(
  problem: Problem,
  moments: readonly Moment[],
  run: Run,
): Promise<number> {
  const nodes = problem.scheme.accounts.length;
  const rows = problem.values.length / nodes;
  const [bands, blocks] = [Math.min(BANDS, rows), Math.ceil(moments.length / BLOCK_STEPS)];
  const firstOf = (band: number): number => Math.floor((band * rows) / bands);
  // A band writes one of its two edges while the band above reads the other.
  const edges = Array.from({ length: 2 * bands }, () => sharedDoubles((BLOCK_STEPS + 1) * nodes));
  const tileOf = (band: number, block: number): Tile => ({
    moments: moments.slice(block * BLOCK_STEPS, (block + 1) * BLOCK_STEPS),
    first: firstOf(band),
    last: firstOf(band + 1) - 1,
    floor: band > 0 ? edges[2 * (band - 1) + (block % 2)] : undefined,
    ceiling: edges[2 * band + (block % 2)],
  });

  const fronts = bands + blocks - 1;
  let solves = 0;
  for (let front = 0; front < fronts; front++) {
    const inputs = Array.from({ length: bands }, (_, band) => band)
      .filter((band) => band <= front && front - band < blocks)
      .map((band) => ({ problem, tile: tileOf(band, front - band) }));
    const progress = (fraction: number): number => (front + fraction) / fronts;
    for (const count of await run.map(advanceTile, inputs, progress)) solves += count;
  }
  return solves;
}
