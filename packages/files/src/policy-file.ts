import { InputError } from '@gmxb/core';
import { readBytes } from './disk.ts';
import { parseYaml } from './scenario-text.ts';
import { sheetFrom } from './sheet.ts';

const MOST_MEGABYTES = 100;
const REQUIRED = ['id', 'age', 'time', 'account', 'benefitBase'];
const OPTIONAL = ['sex', 'incomeStart'];

/** "Benefit base", "benefit_base" and "benefitBase" are one name. */
const plain = (heading: string): string => heading.toLowerCase().replace(/[\s_-]/g, '');

/** Each row as an object with its `line`. A cell that is no number stays text, for the portfolio to refuse. */
export async function readPolicies(
  path: string,
): Promise<{ policies: Record<string, unknown>[]; ignored: string[] }> {
  const { rows, numberIn } = await sheetFrom(await readBytes(path, MOST_MEGABYTES), path);
  const known = (heading: string): string | undefined =>
    [...REQUIRED, ...OPTIONAL].find((name) => plain(name) === plain(heading));
  const matches = rows.slice(0, 50).map(({ cells }) => cells.filter(known).length);
  const start = matches.indexOf(Math.max(...matches));
  const headings = rows[start].cells;
  const keys = headings.map(
    (heading) =>
      known(heading) ?? (/^(contract|holder|market)\./i.test(heading) ? heading : undefined),
  );

  const missing = REQUIRED.filter((name) => !keys.includes(name));
  if (missing.length > 0)
    throw new InputError(
      `${path} has no column ${missing.join(', ')}. Its header must name ${REQUIRED.join(', ')}.`,
    );
  const repeated = keys.find((key, i) => key && keys.indexOf(key) < i);
  if (repeated) throw new InputError(`${path} has two columns named ${repeated}.`);

  function read(key: string, cell: string): unknown {
    const number = key === 'id' ? NaN : numberIn(cell);
    if (!Number.isNaN(number)) return number;
    try {
      return key.includes('.') ? parseYaml(cell, key) : cell;
    } catch {
      return cell;
    }
  }
  const policies = rows.slice(start + 1).map(({ line, cells }) => {
    const policy: Record<string, unknown> = { line };
    keys.forEach((key, i) => {
      if (key && cells[i]) policy[key] = read(key, cells[i]);
    });
    // An unquoted decimal comma, say, would shift every later cell.
    if (cells.slice(headings.length).some(Boolean))
      policy.problem = `has ${cells.length} cells, but the header has ${headings.length}.`;
    return policy;
  });
  return { policies, ignored: headings.filter((heading, i) => heading && !keys[i]) };
}
