import { Stream } from '@gmxb/numerics';
import type { Changes } from '../framework/experiment.ts';

/** Seeded random choices, to three digits. */
export class Dice {
  private readonly stream: Stream;

  constructor(name: number | string) {
    this.stream = new Stream(`coverage/${name}`);
  }

  between(low: number, high: number): number {
    return Number((low + (high - low) * this.stream.uniform()).toPrecision(3));
  }

  /** Even in the logarithm. */
  spanning(low: number, high: number): number {
    return Number((low * (high / low) ** this.stream.uniform()).toPrecision(3));
  }

  chance(probability: number): boolean {
    return this.stream.uniform() < probability;
  }

  /** The `keys`, or else none. */
  sometimes(probability: number, keys: Changes): Changes {
    return this.chance(probability) ? keys : {};
  }

  pick<Item>(...items: Item[]): Item {
    return items[Math.floor(items.length * this.stream.uniform())];
  }
}
