/** Tables and charts, each with its download. */
import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { toCsv } from '@gmxb/files';
import { isNumeric, loadDrawing, written, type Chart, type Sheet } from '@gmxb/report';
import { Button, download } from './controls.tsx';
import { lazily } from './lazy.ts';

const saveButton = (label: string, ...file: Parameters<typeof download>) => (
  <Button class="link" aria-label={`${label}: ${file[0]}`} onClick={() => download(...file)}>
    {label}
  </Button>
);

export function CsvButtons({ title, records }: Pick<Sheet, 'records'> & { title: string }) {
  const plain = toCsv(records());
  const excelWouldGarble = /\P{ASCII}/u.test(plain);
  return (
    <>
      {saveButton('Download CSV', title, 'csv', plain)}{' '}
      {excelWouldGarble &&
        saveButton('CSV for Excel', title, 'csv', toCsv(records(), { bom: true }))}
    </>
  );
}

interface GridProps {
  readonly header: readonly ComponentChildren[];
  readonly rows: readonly (readonly ComponentChildren[])[];
  readonly isNumber: (column: number) => boolean;
  /** In a paper's table, the first entry of a row is its heading. */
  readonly kind?: 'paper';
}

export function Grid({ header, rows, isNumber, kind }: GridProps) {
  const sides = header.map((_, c) => (isNumber(c) ? 'number' : undefined));
  const heading = (name: ComponentChildren, c: number, scope: 'col' | 'row') => (
    <th key={c} scope={scope} class={sides[c]}>
      {name}
    </th>
  );
  const cell = (entry: ComponentChildren, c: number) =>
    kind && c === 0 ? heading(entry, c, 'row') : <td class={sides[c]}>{entry}</td>;
  return (
    <table class={kind}>
      <thead>
        <tr>{header.map((name, c) => heading(name, c, 'col'))}</tr>
      </thead>
      <tbody>
        {rows.map((row, k) => (
          <tr key={k}>{row.map(cell)}</tr>
        ))}
      </tbody>
    </table>
  );
}

export function DataTable({ title, sheet }: { title: string; sheet?: Sheet }) {
  if (!sheet) return null;
  const [header, rows] = [sheet.table[0], written(sheet.table[1])];
  return (
    <div class="table">
      <div class="scroll" tabIndex={0} role="group" aria-label={title}>
        <Grid header={header} rows={rows} isNumber={(c) => isNumeric(rows, c)} />
      </div>
      <CsvButtons title={title} records={sheet.records} />
    </div>
  );
}

const useDrawing = lazily('The charts', loadDrawing);

/** The same SVG as `--plot` writes. The drawing escapes all text. */
function Figure({ chart }: { readonly chart: Chart }) {
  const { value: drawing, problem } = useDrawing();
  const svg = useMemo(() => drawing?.draw([chart]), [drawing, JSON.stringify(chart)]);
  if (!svg) return problem ? <p class="problem">{problem}</p> : null;
  return (
    <figure>
      <div dangerouslySetInnerHTML={{ __html: svg }} />
      {saveButton('Download SVG', chart.title, 'svg', svg)}
    </figure>
  );
}

export const Figures = ({ charts }: { readonly charts: readonly Chart[] }) => (
  <div class="figures">
    {charts.map((chart, k) => (
      <Figure key={k} chart={chart} />
    ))}
  </div>
);
