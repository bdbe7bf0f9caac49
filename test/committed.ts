/** Every number of a reproduction is deterministic, so its regression test is its committed digits. */
import { readFileSync } from 'node:fs';

export const committed = JSON.parse(
  readFileSync(new URL('../results/report.json', import.meta.url), 'utf8'),
);

/** Cells are stored to ten digits, and figures to five. The last may differ on another processor. */
const SAME = { cells: 1e-8, comparisons: 1e-8, figures: 2e-4 };
const TIMES = /\.seconds$/;

const nameOf = ({ paper, table, figure, label, scenario }) =>
  scenario ?? (figure ? `${paper}/figure-${figure}` : `${paper}/${table}: ${label}`);

/** The paths at which two pieces of data differ. A small number, such as an error, is set against `scale`. */
function differences(now, before, precision, scale, path) {
  if (TIMES.test(path)) return [];
  if (typeof now === 'number' && typeof before === 'number')
    return Math.abs(now - before) <= precision * Math.max(Math.abs(before), scale)
      ? []
      : [`${path}: ${now}, was ${before}`];
  if (!(now instanceof Object && before instanceof Object))
    return now === before ? [] : [`${path} has changed`];
  return Object.keys({ ...now, ...before }).flatMap((key) =>
    differences(now[key], before[key], precision, scale, `${path}.${key}`),
  );
}

/** Whatever in a run is not as committed: a digit, a verdict, a tolerance or a word. */
export function movedFromCommitted(run) {
  return Object.entries(SAME).flatMap(([part, precision]) => {
    const saved = new Map(committed[part].map((entry) => [nameOf(entry), entry]));
    return run[part].flatMap((entry) => {
      const name = nameOf(entry);
      return differences(entry, saved.get(name), precision, entry.computed ?? 1, name);
    });
  });
}
