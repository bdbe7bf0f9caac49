import type { Team } from './team.ts';

/** Arrays whose lengths are known only once they are made. Any member of a team may put one here for all. */
interface SharedList {
  readonly put: (index: number, values: Float64Array) => void;
  all(): Float64Array[];
  /** The same, to outlive the workspace. */
  kept(): Float64Array[];
}

export function sharedList({ size, space, take }: Team, count: number): SharedList {
  if (size === 1) {
    const arrays = new Array<Float64Array>(count);
    return {
      put: (index, values) => void (arrays[index] = values),
      all: () => arrays,
      kept: () => arrays,
    };
  }
  const [addresses, lengths] = [take(count), take(count)];
  const all = (): Float64Array[] =>
    Array.from(addresses, (address, index) => space.view(address, lengths[index]));
  return {
    put(index, values) {
      const copy = space.copyOf(values);
      addresses[index] = copy.byteOffset;
      lengths[index] = copy.length;
    },
    all,
    kept: () => all().map((values) => new Float64Array(values)),
  };
}
