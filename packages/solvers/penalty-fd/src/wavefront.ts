/**
 * A guarantee needs only itself and the one below. So while one band of guarantees takes a block of
 * time steps, the band above can take the block before, on another thread.
 */
import { takeRows, type Team } from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';
import type { Tile, TileStepper } from './tile.ts';
import type { Moment } from './time-step.ts';

/** More bands even out the threads' shares, but each sets up every time step for itself. */
const BANDS_PER_THREAD = 3;
const BLOCK_STEPS = 4;

/** Takes every guarantee through `moments`, and counts the solves. */
export async function wavefront(
  stepper: TileStepper,
  [rows, nodes]: readonly [number, number],
  moments: readonly Moment[],
  team: Team,
  run: Run,
): Promise<number> {
  const bands = Math.min(BANDS_PER_THREAD * team.size, rows);
  const blocks = Math.ceil(moments.length / BLOCK_STEPS);
  const firstOf = (band: number): number => Math.floor((band * rows) / bands);
  // A band writes one of its two edges while the band above reads the other.
  const edges = takeRows(team, 2 * bands, (BLOCK_STEPS + 1) * nodes);
  const tileOf = (band: number, block: number): Tile => ({
    moments: moments.slice(block * BLOCK_STEPS, (block + 1) * BLOCK_STEPS),
    first: firstOf(band),
    last: firstOf(band + 1) - 1,
    floor: band > 0 ? edges[2 * (band - 1) + (block % 2)] : undefined,
    ceiling: edges[2 * band + (block % 2)],
  });

  const [fronts, solves] = [bands + blocks - 1, team.take(bands)];
  for (let front = 0; front < fronts; front++) {
    for (const [from, to] of team.share(bands, true)) {
      for (let band = from; band < to; band++) {
        const block = front - band;
        if (block < 0 || block >= blocks) continue;
        solves[band] += await stepper.advance(tileOf(band, block), run.signal);
      }
    }
    await run.checkpoint(front / fronts);
  }
  return solves.reduce((a, b) => a + b);
}
