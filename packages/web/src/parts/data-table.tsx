import { toCsv } from '@gmxb/files';
import { isNumeric, written, type Table } from '@gmxb/report';
import { download, fileNameOf } from './download.ts';

interface Saved {
  readonly title: string;
  /** What the file holds: numbers with all their digits, under a header. */
  readonly records: Parameters<typeof toCsv>[0];
}

export function CsvButtons({ title, records }: Saved) {
  const button = (label: string, bom: boolean) => (
    <button
      type="button"
      class="link"
      aria-label={`${label}: ${title}`}
      onClick={() => download(fileNameOf(title, 'csv'), 'text/csv', toCsv(records, { bom }))}
    >
      {label}
    </button>
  );
  const excelWouldGarble = /\P{ASCII}/u.test(records.join());
  return (
    <>
      {button('Download CSV', false)} {excelWouldGarble && button('CSV for Excel', true)}
    </>
  );
}

export function DataTable({ table: [header, entries], ...saved }: Saved & { table: Table }) {
  const rows = written(entries);
  const sides = header.map((_, c) => (isNumeric(rows, c) ? 'number' : undefined));
  return (
    <div class="table">
      <div class="scroll" tabIndex={0} role="group" aria-label={saved.title}>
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
      <CsvButtons {...saved} />
    </div>
  );
}
