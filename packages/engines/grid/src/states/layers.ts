/** The layers that are solved for one date, and how a state between them is read. */
import { InputError } from '@gmxb/model';
import { FLANK, intervalOf, lagrangeStencil } from '@gmxb/numerics';
import { levelsIn, type Range } from '../actions/second-base.ts';
import type { Cuts } from './breaks.ts';
import type { Sizes } from './reach.ts';
import { isSame, type Layer } from './samples.ts';

/** Sizes of the base, and the layer of the first. */
interface Sequence {
  readonly sizes: ArrayLike<number>;
  readonly first: number;
}

interface PhaseLayers {
  readonly exact: Sequence;
  /** The levels between each cut and the next. */
  readonly pieces: readonly Sequence[];
  /** Whether the base may be above the last level. */
  readonly open: boolean;
}

export type DateLayers = ReturnType<typeof dateLayers>;

/** Each piece stops just short of a cut, since the value may jump there. */
function piecesOf([least, most]: Range, cuts: readonly number[] = []): Range[] {
  const ends = [least, ...cuts, most];
  return ends.slice(1).map((to, k) => {
    const margin = FLANK * Math.min(to - ends[k], 0.1 * (1 + Math.abs(ends[k])));
    return [ends[k] + (k > 0 ? margin : 0), to - (k < cuts.length ? margin : 0)];
  });
}

export function dateLayers(
  sizes: ReadonlyMap<number, Sizes>,
  cuts: Cuts,
  jumpsAtZero: boolean,
  refinement: number,
  top: number,
) {
  const [phases, layers] = [new Map<number, PhaseLayers>(), [] as Layer[]];
  for (const [phase, { exact, range }] of sizes) {
    const add = (each: ArrayLike<number>): Sequence => ({
      sizes: each,
      first: layers.push(...Array.from(each, (size) => ({ phase, size }))) - each.length,
    });
    phases.set(phase, {
      exact: add(exact),
      pieces: (range ? piecesOf(range, cuts.get(phase)) : []).map((piece, _, all) =>
        add(levelsIn(piece, refinement, top, { fewest: all.length > 1 ? 2 : 3 })),
      ),
      open: range?.[1] === Infinity,
    });
  }
  // From a layer to its like for an empty account; zero if it serves that too.
  const toEmpty = jumpsAtZero ? layers.length : 0;
  layers.push(...layers.slice(0, toEmpty).map((layer) => ({ ...layer, empty: true })));
  return { phases, cuts, layers, toEmpty };
}

/** Where a state is read: `excess` times the value at its account over `excess`, on up to four layers from `first` on. */
export class Reading {
  readonly weights = new Float64Array(4);
  first = 0;
  excess = 1;

  moveTo({ phases, cuts }: DateLayers, phase: number, size: number): void {
    const { weights } = this;
    const { exact, pieces, open } = phases.get(phase) ?? unforeseen();
    weights[0] = 1;
    weights[1] = weights[2] = weights[3] = 0;
    this.excess = 1;
    const below = exact.sizes.length > 1 ? intervalOf(exact.sizes, size) : 0;
    const match = isSame(size, exact.sizes[below]) ? below : below + 1;
    this.first = exact.first + match;
    if (match < exact.sizes.length && isSame(size, exact.sizes[match])) return;

    let piece = 0;
    for (const cut of cuts.get(phase) ?? []) if (size >= cut) piece++;
    const { sizes: levels, first } = pieces[piece] ?? unforeseen();
    const last = levels.length - 1;
    const from = lagrangeStencil(levels, size, weights, 0);
    this.first = first + from;
    // Far above the unit, the value scales with the account and the base.
    if (open && piece === pieces.length - 1 && size > levels[last])
      this.excess = size / levels[last];
    else if (size < levels[0] || size > levels[last]) {
      const k = size < levels[0] ? 0 : last - 1;
      weights[k - from + 1] = (size - levels[k]) / (levels[k + 1] - levels[k]);
      weights[k - from] = 1 - weights[k - from + 1];
    }
  }
}

function unforeseen(): never {
  throw new InputError(
    'The contract changes its bases on so narrow a band of accounts that a grid did not foresee it. Use lsmc.',
  );
}
