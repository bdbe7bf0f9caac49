import { readFileSync } from 'node:fs';

const keyOf = ({ paper, table, label }) => `${paper}/${table}: ${label}`;

/** The cells that are further from their committed results than the two errors allow. */
export function movedCells(cells) {
  const { cells: saved } = JSON.parse(
    readFileSync(new URL('../results/report.json', import.meta.url), 'utf8'),
  );
  const committed = new Map(saved.map((cell) => [keyOf(cell), cell]));
  return cells
    .filter((cell) => {
      const before = committed.get(keyOf(cell));
      // Counts and ratios have no error of their own.
      const allowed = cell.error + before?.error || 0.01;
      return !(Math.abs(cell.computed - before?.computed) <= allowed);
    })
    .map(keyOf);
}
