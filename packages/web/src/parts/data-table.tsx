import { toCsv } from '@gmxb/files';
import { isNumeric, written, type Entry, type Table } from '@gmxb/report';
import { download, fileNameOf } from './download.ts';

interface Props {
  readonly title: string;
  readonly table: Table;
  /** What the file holds, where that is more than the table shows. */
  readonly records?: Parameters<typeof toCsv>[0];
}

/** A number keeps all its digits. */
function recordOf(entry: Entry): string | number {
  if (typeof entry === 'object') return entry.show === 'error' ? entry.error : entry.value;
  return entry;
}

export function DataTable({ title, table: [header, entries], records }: Props) {
  const rows = written(entries);
  const sides = header.map((_, c) => (isNumeric(rows, c) ? 'number' : undefined));
  const saved = records ?? [header, ...entries.map((row) => row.map(recordOf))];
  const save = (bom: boolean) => (): void =>
    download(fileNameOf(title, 'csv'), 'text/csv', toCsv(saved, { bom }));
  const excelWouldGarble = /\P{ASCII}/u.test(saved.join());
  return (
    <div class="table">
      <div class="scroll" tabIndex={0} role="group" aria-label={title}>
        <table>
          <thead>
            <tr>
              {header.map((name, c) => (
                <th key={c} scope="col" class={sides[c]}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, k) => (
              <tr key={k}>
                {row.map((entry, c) => (
                  <td key={c} class={sides[c]}>
                    {entry}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <button
        type="button"
        class="link"
        aria-label={`Download CSV: ${title}`}
        onClick={save(false)}
      >
        Download CSV
      </button>{' '}
      {excelWouldGarble && (
        <button
          type="button"
          class="link"
          aria-label={`CSV for Excel: ${title}`}
          onClick={save(true)}
        >
          CSV for Excel
        </button>
      )}
    </div>
  );
}
