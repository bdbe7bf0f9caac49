/** The Society of Actuaries' two formats, XTbML and its CSV export. Both hold one table, or a select and an ultimate one. */
import { InputError, type MortalityTable } from '@gmxb/core';
import type { Sheet } from '../sheet.ts';
import { consecutive, notMortality } from './rates.ts';

interface Part {
  readonly axes: readonly string[];
  readonly scaling: number;
  /** For each age, its cells. An empty one is NaN, not zero. */
  readonly rows: { age: number; values: number[] }[];
}

function assemble(
  title: string,
  contentType: string,
  parts: readonly Part[],
  name: string,
): MortalityTable {
  if (/scale|improvement/i.test(contentType)) throw notMortality(name, 'an improvement scale');
  if (
    /lapse|termination|incidence|recover|claim|persistency|withdrawal|selection factor/i.test(
      contentType,
    )
  )
    throw notMortality(name, `rates of "${contentType}"`);
  const [ultimates, selects] = [1, 2].map((count) =>
    parts.filter(({ axes }) => axes.length === count),
  );
  if (
    ultimates.length !== 1 ||
    selects.length > 1 ||
    parts.some(({ axes }) => !/^age/i.test(axes[0]) || !/^dur/i.test(axes[1] ?? 'dur'))
  ) {
    throw new InputError(
      `${name} has tables by ${parts.map(({ axes }) => axes.join(' and ')).join('; ') || 'nothing'}. Expected one by age, with at most one select table by age and duration.`,
    );
  }
  const filled = ({ scaling }: Part, values: number[]): number[] =>
    values
      .slice(0, [...values, NaN].findIndex(Number.isNaN))
      .map((value) => Number(`${value}e${-scaling}`) || value / 10 ** scaling);
  const entries = ultimates[0].rows.flatMap(({ age, values }) =>
    filled(ultimates[0], values)
      .slice(0, 1)
      .map((value) => ({ age, value, where: `age ${age}` })),
  );
  const { firstAge, values: q } = consecutive(entries, name);
  if (Math.max(...q) > 1) throw notMortality(name, `a rate of ${Math.max(...q)}`);
  const select = selects.at(0);
  if (!select) return { name: title, firstAge, q };
  const ages = consecutive(
    select.rows.map(({ age }) => ({ age, value: 0, where: `select age ${age}` })),
    name,
  );
  return {
    name: title,
    firstAge,
    q,
    select: {
      firstAge: ages.firstAge,
      q: select.rows.toSorted((a, b) => a.age - b.age).map(({ values }) => filled(select, values)),
    },
  };
}

type Node = { [child: string]: Node[] | undefined } & { text?: string; t?: string };

export async function readXtbml(text: string, name: string): Promise<MortalityTable> {
  const { XMLParser, XMLValidator } = await import('fast-xml-parser');
  const valid = XMLValidator.validate(text.trimStart());
  if (valid !== true)
    throw new InputError(`${name}, line ${valid.err.line}: not valid XML. ${valid.err.msg}`);
  const options = {
    ignoreAttributes: false,
    attributeNamePrefix: '',
    textNodeName: 'text',
    alwaysCreateTextNode: true,
    parseTagValue: false,
    removeNSPrefix: true,
  };
  const parser = new XMLParser({
    ...options,
    transformTagName: (tag) => tag.toLowerCase(),
    isArray: (_tag, _path, _leaf, attribute) => !attribute,
  });
  const root = (parser.parse(text) as Node).xtbml?.[0];
  if (!root) throw new InputError(`${name} is XML, but not an XTbML table.`);

  const textOf = (node: Node | undefined, child: string): string => node?.[child]?.[0].text ?? '';
  const numberOf = ({ text: cell }: Node): number => (cell ? Number(cell) : NaN);
  const parts = (root.table ?? []).map((table): Part => {
    const outer = table.values?.[0].axis ?? [];
    const axes = (table.metadata?.[0].axisdef ?? []).map((axis) => textOf(axis, 'axisname'));
    const rows =
      axes.length > 1
        ? outer.map((row) => ({
            age: Number(row.t),
            values: (row.axis?.[0].y ?? []).map(numberOf),
          }))
        : (outer.at(0)?.y ?? []).map((cell) => ({ age: Number(cell.t), values: [numberOf(cell)] }));
    return { axes, scaling: Number(textOf(table.metadata?.[0], 'scalingfactor')), rows };
  });
  const about = root.contentclassification?.[0];
  return assemble(textOf(about, 'tablename'), textOf(about, 'contenttype'), parts, name);
}

export const isSocietyExport = ({ rows }: Sheet): boolean =>
  rows.some(({ cells }) => /^row\\column/i.test(cells[0]));

export function readSocietyExport({ rows, numberIn }: Sheet, name: string): MortalityTable {
  const after = (label: RegExp, end: number): readonly string[] =>
    rows
      .slice(0, end)
      .findLast(({ cells }) => label.test(cells[0]))
      ?.cells.slice(1) ?? [];
  const parts = rows.flatMap(({ cells }, start): Part[] => {
    if (!/^row\\column/i.test(cells[0])) return [];
    const body = rows.slice(start + 1);
    const data = body.slice(
      0,
      [...body.map((row) => numberIn(row.cells[0])), NaN].findIndex(Number.isNaN),
    );
    const axes = after(/axisname/i, start).filter(Boolean);
    return [
      {
        axes,
        scaling: numberIn(after(/^scaling factor/i, start)[0]) || 0,
        rows: data.map((row) => ({
          age: numberIn(row.cells[0]),
          values: row.cells.slice(1).map(numberIn),
        })),
      },
    ];
  });
  return assemble(
    after(/^table name/i, rows.length)[0] ?? name,
    after(/^content type/i, rows.length)[0] ?? '',
    parts,
    name,
  );
}
