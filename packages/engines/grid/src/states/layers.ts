/** The layers that are solved for one date, and how a state between them is read. */
import { InputError } from '@gmxb/model';
import { intervalOf, lagrangeStencil } from '@gmxb/numerics';
import { isSame, levelsOver, type Sizes } from './reach.ts';
import type { Layer } from './samples.ts';

interface PhaseLayers {
  readonly exact: readonly number[];
  readonly levels: Float64Array;
  /** Whether the base may be above the last level. */
  readonly open: boolean;
  /** The layer of the first exact size. The levels follow those. */
  readonly first: number;
}

export interface DateLayers {
  readonly phases: ReadonlyMap<number, PhaseLayers>;
  readonly layers: readonly Layer[];
  /** From a layer to its like for an empty account; zero if it serves that too. */
  readonly toEmpty: number;
}

export function dateLayers(
  sizes: ReadonlyMap<number, Sizes>,
  jumpsAtZero: boolean,
  refinement: number,
  top: number,
): DateLayers {
  const [phases, layers] = [new Map<number, PhaseLayers>(), [] as Layer[]];
  for (const [phase, own] of sizes) {
    const [{ exact, range }, levels] = [own, levelsOver(own, refinement, top)];
    phases.set(phase, { exact, levels, open: range?.[1] === Infinity, first: layers.length });
    for (const size of [...exact, ...levels]) layers.push({ phase, size });
  }
  const toEmpty = jumpsAtZero ? layers.length : 0;
  layers.push(...layers.slice(0, toEmpty).map((layer) => ({ ...layer, empty: true })));
  return { phases, layers, toEmpty };
}

/** Where a state is read: `excess` times the value at its account over `excess`, on up to four layers from `first` on. */
export class Reading {
  readonly weights = new Float64Array(4);
  first = 0;
  excess = 1;

  moveTo({ phases }: DateLayers, phase: number, size: number): void {
    const { weights } = this;
    const { exact, levels, open, first } = phases.get(phase) ?? unforeseen();
    weights.fill(0);
    this.excess = 1;
    const below = exact.length > 1 ? intervalOf(exact, size) : 0;
    const match = isSame(size, exact[below]) ? below : below + 1;
    if (isSame(size, exact[match])) {
      this.first = first + match;
      weights[0] = 1;
      return;
    }
    if (levels.length === 0) unforeseen();
    const last = levels.length - 1;
    const from = lagrangeStencil(levels, size, weights, 0);
    this.first = first + exact.length + from;
    // Far above the unit, the value scales with the account and the base.
    if (open && size > levels[last]) this.excess = size / levels[last];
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
