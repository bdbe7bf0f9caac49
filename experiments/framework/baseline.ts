/** Sets a run against an earlier one. */
import { fields, InputError } from '@gmxb/model';
import { FORMAT_VERSION, type Baseline, type Cell } from '@gmxb/report';

/** Cells are stored to ten digits, of which the last may differ on another processor. */
const SAME_DIGITS = 1e-8;

const isCell = (entry: unknown): boolean =>
  fields.isRecord(entry) &&
  ['paper', 'table', 'label'].every((key) => typeof entry[key] === 'string') &&
  'computed' in entry;

export function readBaseline(data: unknown): readonly Cell[] {
  const { formatVersion, cells } = (data ?? {}) as Record<string, unknown>;
  if (typeof formatVersion !== 'number' || !Array.isArray(cells) || !cells.every(isCell))
    throw new InputError(
      'baseline: this is not the JSON of a report, which has a formatVersion and cells.',
    );
  if (formatVersion > FORMAT_VERSION)
    throw new InputError(
      `baseline: its format is version ${formatVersion}, and this gmxb reads up to ${FORMAT_VERSION}.`,
    );
  return cells as Cell[];
}

/** The same calculation must give the same digits. Two different ones can only be held to their errors. */
function allowedBetween(now: Cell, before: Cell): number {
  const same = (['method', 'scheme', 'setting'] as const).every((key) => now[key] === before[key]);
  return SAME_DIGITS * Math.abs(before.computed) + (same ? 0 : now.error + before.error);
}

/** A suite takes its name from its file, so a baseline of one paper under another name still counts. */
export function againstBaseline(cells: readonly Cell[], earlier: readonly Cell[]): Baseline {
  const alone = [cells, earlier].every((all) => all.every(({ paper }) => paper === all[0].paper));
  const keyOf = ({ paper, table, label }: Cell): string =>
    JSON.stringify([alone || paper, table, label]);
  const saved = new Map(earlier.map((cell) => [keyOf(cell), cell]));
  const pairs = cells.flatMap((now) => {
    const before = saved.get(keyOf(now));
    return before && Number.isFinite(before.computed) ? [{ now, before }] : [];
  });
  const moved = pairs.flatMap(({ now, before }) => {
    const [{ paper, table, label, computed }, allowed] = [now, allowedBetween(now, before)];
    return Math.abs(computed - before.computed) <= allowed
      ? []
      : [{ paper, table, label, computed, was: before.computed, allowed }];
  });
  const ran = new Set(cells.map(keyOf));
  return {
    compared: pairs.length,
    moved,
    onlyHere: cells.length - pairs.length,
    onlyThere: earlier.filter((cell) => !ran.has(keyOf(cell))).length,
  };
}
