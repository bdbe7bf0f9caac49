/** Each published table beside ours, as the bundled report has it. */
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '@gmxb/model';
import {
  OURS,
  PAPER,
  reproductionRows,
  showCalculated,
  type Cell,
  type Reproduction,
} from '@gmxb/report';
import { CsvButtons } from '../parts/data-table.tsx';
import { lazily } from '../parts/lazy.ts';
import { among, Menu } from '../parts/settings.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { yamlOf } from '../scenario/draft.ts';
import type { Source } from '../scenario/history.ts';
import { callOnce } from '../work/thread.ts';
import { useJob } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

type Papers = Pick<Reproduction, 'papers' | 'tables' | 'cells'>;

const usePapers = lazily(
  'The tables',
  async () => (await (await fetch('papers.json')).json()) as Papers,
);

const nameOf = ({ paper, table, label }: Cell): string => `${paper}, Table ${table}: ${label}`;
const placeOf = ({ paper, table, row, column }: Cell) => ({ paper, table, row, column });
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
      <CsvButtons
        title={`${heading.paper}, table ${heading.table}`}
        records={reproductionRows({ cells })}
      />
      <p class="note">A match: {heading.tolerance}</p>
    </section>
  );
}

export function PapersView({
  settings,
  onSettings,
  onOpen,
}: Pick<ViewProps, 'settings' | 'onSettings'> & { readonly onOpen: (source: Source) => void }) {
  const { value: report, problem } = usePapers();
  const [chosen, choose] = useState<{ cell: Cell; problem?: string } | undefined>(undefined);
  useEffect(() => {
    if (!chosen || chosen.problem) return;
    const [{ cell }, left] = [chosen, new AbortController()];
    callOnce({ call: 'scenarioOfCell', scenario: null, options: placeOf(cell) }, left.signal).then(
      (scenario) => onOpen({ text: yamlOf(scenario, nameOf(cell)), cell: nameOf(cell) }),
      (error: unknown) => choose({ cell, problem: messageOf(error) }),
    );
    return () => left.abort();
  }, [chosen]);
  if (!report) return <p class={problem ? 'problem' : 'note'}>{problem ?? 'Loading…'}</p>;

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
          onChange={(own) => onSettings({ paper: own })}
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
            onOpen={(cell) => choose({ cell })}
          />
        ))}
      <Command words={['reproduce', paper]} />
      {chosen?.problem && (
        <p class="question problem" role="alert">
          {chosen.problem}
        </p>
      )}
    </>
  );
}

export function RecomputedCell({ name, work }: Pick<ViewProps, 'work'> & { name: string }) {
  const cell = usePapers().value?.cells.find((each) => nameOf(each) === name);
  const job = useJob(
    cell && { ...work, call: 'recomputeCell', title: "The paper's cell", options: placeOf(cell) },
  );
  if (!cell) return null;
  return (
    <section class="recomputed" aria-label="The paper's cell">
      <h2>{name}</h2>
      <p>
        The paper prints{' '}
        <b>
          {PAPER[1](cell)}
          {unitOf(cell)}
        </b>
        .
      </p>
      <Outcome job={job}>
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
