type CsvValue = string | number | boolean | undefined;

/** Some spreadsheets drop leading blanks before they look for a formula. */
const STARTS_A_FORMULA = /^\s*[=+\-@]/;
/** A signed number, or signs alone, such as the dash that stands for "none". */
const COMPUTES_NOTHING = /^([+-][\d., ]+(e[+-]?\d+)?%?|[=+\-@]+)$/i;

/**
 * Rows as CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. Excel
 * reads the file as UTF-8 only with `bom`, a byte-order mark, which some other programs take for text.
 */
export function toCsv(
  rows: readonly (readonly CsvValue[])[],
  { bom }: { readonly bom?: boolean } = {},
): string {
  return (bom ? '\uFEFF' : '') + rows.map((row) => `${row.map(csvField).join(',')}\n`).join('');
}

function csvField(value: CsvValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  const isFormula = STARTS_A_FORMULA.test(value) && !COMPUTES_NOTHING.test(value.trim());
  const text = isFormula ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
