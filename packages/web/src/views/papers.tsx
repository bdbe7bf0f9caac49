/** Each published table beside ours, as the bundled report has it. */
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '@gmxb/model';
import { OURS, PAPER, showCalculated, type Cell, type Reproduction } from '@gmxb/report';
import { among, Menu } from '../parts/menu.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { useJob } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

type Papers = Pick<Reproduction, 'papers' | 'tables' | 'cells'>;

export const placeOf = ({ paper, table, row, column }: Cell) => ({ paper, table, row, column });
const unitOf = ({ quantity }: Cell): string => (quantity === 'fee' ? ' bp' : '');
const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];

interface TableProps {
  readonly heading: Papers['tables'][number];
  readonly cells: readonly Cell[];
  readonly onOpen: (cell: Cell) => void;
}

/** Rows and columns are the paper's. Each cell has the printed number, and ours. */
function PaperTable({ heading, cells, onOpen }: TableProps) {
  const [rows, columns] = [
    distinct(cells.map(({ row }) => row)),
    distinct(cells.map(({ column }) => column)),
  ];
  const title = `Table ${heading.table}: ${heading.title}`;
  const entryOf = (cell: Cell | undefined) =>
    cell && (
      <button
        type="button"
        class={`cell ${cell.verdict}`}
        title={cell.note || undefined}
        aria-description={`${cell.label}: the paper's number, then ours. Verdict: ${cell.verdict}.`}
        onClick={() => onOpen(cell)}
      >
        <span>{PAPER[1](cell)}</span> <span>{OURS[1](cell)}</span>
        <span class="mark">{{ match: '', differs: '≠', fail: '✗' }[cell.verdict]}</span>
      </button>
    );
  return (
    <section>
      <h3>{title}</h3>
      <div class="scroll">
        <table class="paper">
          <thead>
            <tr>
              <th scope="col">Case</th>
              {columns.map((column) => (
                <th key={column} scope="col" class="number">
                  {column}
                  {cells.every((cell) => cell.column !== column || cell.quantity === 'fee') &&
                    ', bp'}
                  <small>paper, ours</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row}>
                <th scope="row">{row}</th>
                {columns.map((column) => (
                  <td key={column} class="number">
                    {entryOf(cells.find((cell) => cell.row === row && cell.column === column))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="note">A match: {heading.tolerance}</p>
    </section>
  );
}

export function PapersView({
  settings,
  onSettings,
  onOpen,
}: Pick<ViewProps, 'settings' | 'onSettings'> & Pick<TableProps, 'onOpen'>) {
  const [report, setReport] = useState<Papers | string | undefined>(undefined);
  useEffect(() => {
    fetch('papers.json')
      .then((response) => response.json())
      .then(setReport, (error: unknown) => setReport(messageOf(error)));
  }, []);
  if (report === undefined) return <p class="note">Loading…</p>;
  if (typeof report === 'string')
    return <p class="problem">The tables could not be loaded: {report}</p>;

  const paper = among(
    report.papers.map((each) => each.paper),
    settings.paper,
  );
  const cells = report.cells.filter((cell) => cell.paper === paper);
  const count = (verdict: string): number =>
    cells.filter((cell) => cell.verdict === verdict).length;
  return (
    <>
      <h2>The papers</h2>
      <div class="settings">
        <Menu
          label="Paper"
          value={paper}
          choices={report.papers.map((each) => [each.paper, each.citation] as const)}
          onChoose={(own) => onSettings({ paper: own })}
        />
      </div>
      <p class="note">
        Of {cells.length} numbers, {count('match')} match, {count('differs')} differ (≠) and{' '}
        {count('fail')} fail (✗). A number differs if two families of methods agree with each other
        and not with the paper. Choose a cell to open its scenario and compute it again.
      </p>
      {report.tables
        .filter((heading) => heading.paper === paper)
        .map((heading) => (
          <PaperTable
            key={heading.table}
            heading={heading}
            cells={cells.filter(({ table }) => table === heading.table)}
            onOpen={onOpen}
          />
        ))}
      <Command words={['reproduce', paper]} />
    </>
  );
}

export function RecomputedCell({ cell }: { readonly cell: Cell }) {
  const work = useJob({ call: 'recomputeCell', input: placeOf(cell) });
  return (
    <section class="recomputed" aria-label="The paper's cell">
      <h2>
        {cell.paper}, Table {cell.table}: {cell.label}
      </h2>
      <p>
        The paper prints{' '}
        <b>
          {PAPER[1](cell)}
          {unitOf(cell)}
        </b>
        .
      </p>
      <Outcome work={work}>
        {(now) => (
          <>
            <p>
              Computed just now:{' '}
              <b>
                {showCalculated(now, now)}
                {unitOf(now)}
              </b>
              . Verdict: <b>{now.verdict}</b>.
            </p>
            <p class="note">
              {now.scheme}, {now.setting}. {now.note}
            </p>
          </>
        )}
      </Outcome>
      <Command words={['reproduce', `${cell.paper}/${cell.table}`, '--only', cell.row]} />
    </section>
  );
}
