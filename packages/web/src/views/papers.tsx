/** Each published table beside ours, as the bundled report has it. */
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '@gmxb/model';
import {
  distinct,
  reproductionRows,
  showCalculated,
  showOurs,
  showPublished,
  type Cell,
  type Reproduction,
} from '@gmxb/report';
import { among, Button, Menu } from '../parts/controls.tsx';
import { lazily } from '../parts/lazy.ts';
import { Alert, Command, Outcome, Panel, type ViewProps } from '../parts/panel.tsx';
import { CsvButtons, Grid } from '../parts/results.tsx';
import { yamlOf } from '../scenario/draft.ts';
import type { Source } from '../scenario/history.ts';
import { useJob } from '../work/jobs.ts';
import { callOnce } from '../work/thread.ts';

type Papers = Pick<Reproduction, 'papers' | 'tables' | 'cells'>;

const usePapers = lazily(
  'The tables',
  async () => (await (await fetch('papers.json')).json()) as Papers,
);

const nameOf = ({ paper, table, label }: Cell): string => `${paper}, Table ${table}: ${label}`;
const placeOf = ({ paper, table, row, column }: Cell) => ({ paper, table, row, column });
const unitOf = ({ quantity }: Cell): string => (quantity === 'fee' ? ' bp' : '');

interface TableProps {
  readonly heading: Papers['tables'][number];
  readonly cells: readonly Cell[];
  readonly onOpen: (cell: Cell) => void;
}

/** Rows and columns are the paper's. Each cell has the printed number, and ours. */
function PaperTable({ heading, cells, onOpen }: TableProps) {
  const columns = distinct(cells.map(({ column }) => column));
  const headings = columns.map((column) => [
    column,
    cells.every((cell) => cell.column !== column || cell.quantity === 'fee') && ', bp',
    <small>paper, ours</small>,
  ]);
  const entryOf = (cell: Cell | undefined) =>
    cell && (
      <Button
        class={`cell ${cell.verdict}`}
        title={cell.note || undefined}
        aria-description={`${cell.label}: the paper's number, then ours. Verdict: ${cell.verdict}.`}
        onClick={() => onOpen(cell)}
      >
        <span>{showPublished(cell)}</span> <span>{showOurs(cell)}</span>
        <span class="mark">{{ match: '', differs: '≠', fail: '✗' }[cell.verdict]}</span>
      </Button>
    );
  const rows = distinct(cells.map(({ row }) => row)).map((row) => [
    row,
    ...columns.map((column) => entryOf(cells.find((at) => at.row === row && at.column === column))),
  ]);
  const records = () => reproductionRows({ cells });
  return (
    <section>
      <h3>{`Table ${heading.table}: ${heading.title}`}</h3>
      <div class="scroll">
        <Grid kind="paper" header={['Case', ...headings]} rows={rows} isNumber={(c) => c > 0} />
      </div>
      <CsvButtons title={`${heading.paper}, table ${heading.table}`} records={records} />
      <p class="note">A match: {heading.tolerance}</p>
    </section>
  );
}

type Props = Pick<ViewProps, 'settings' | 'setter'> & { readonly onOpen: (source: Source) => void };

export function PapersView({ settings, setter, onOpen }: Props) {
  const { value: report, problem } = usePapers();
  const [chosen, choose] = useState<{ cell: Cell; problem?: string } | undefined>(undefined);
  useEffect(() => {
    if (!chosen || chosen.problem) return;
    const [{ cell }, left] = [chosen, new AbortController()];
    callOnce({ call: 'scenarioOfCell', options: placeOf(cell) }, left.signal).then(
      (scenario) => onOpen({ text: yamlOf(scenario, nameOf(cell)), cell: nameOf(cell) }),
      (error: unknown) => choose({ cell, problem: messageOf(error) }),
    );
    return () => left.abort();
  }, [chosen]);
  if (!report) return <p class={problem ? 'problem' : 'note'}>{problem ?? 'Loading…'}</p>;

  const citations = new Map(report.papers.map((each) => [each.paper, each.citation]));
  const paper = among([...citations.keys()], settings.paper);
  const cells = report.cells.filter((cell) => cell.paper === paper);
  const count = (verdict: string): number =>
    cells.filter((cell) => cell.verdict === verdict).length;
  return (
    <>
      <h2>The papers</h2>
      <div class="settings">
        <Menu label="Paper" value={paper} choices={[...citations]} onChange={setter('paper')} />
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
      <Alert kind="question problem" text={chosen?.problem} />
    </>
  );
}

export function RecomputedCell({ name, work }: Pick<ViewProps, 'work'> & { name: string }) {
  const cell = usePapers().value?.cells.find((each) => nameOf(each) === name);
  const job = useJob(
    cell && { ...work, call: 'recomputeCell', title: "The paper's cell", options: placeOf(cell) },
  );
  if (!cell) return null;
  const command = ['reproduce', `${cell.paper}/${cell.table}`, '--only', cell.row];
  return (
    <Panel title={name} command={command} class="recomputed" aria-label="The paper's cell">
      <p>
        The paper prints <b>{showPublished(cell) + unitOf(cell)}</b>.
      </p>
      <Outcome job={job}>
        {(now) => [
          <p>
            Computed just now: <b>{showCalculated(now, now) + unitOf(now)}</b>. Verdict:{' '}
            <b>{now.verdict}</b>.
          </p>,
          <p class="note">{`${now.scheme}, ${now.setting}. ${now.note}`}</p>,
        ]}
      </Outcome>
    </Panel>
  );
}
