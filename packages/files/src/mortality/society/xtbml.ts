/** XTbML, the XML format of the Society of Actuaries' table service. */
import { InputError } from '@gmxb/model';
import type { Cell, Part } from './part.ts';

type Node = { [child: string]: Node[] | undefined } & { text?: string; t?: string; id?: string };

const textOf = (node: Node | undefined, child: string): string => node?.[child]?.[0].text ?? '';
const numberOf = (text = ''): number => (/^[\d\s.e+-]+$/i.test(text) ? Number(text) : NaN);

/** The cells under `node`. Each enclosing axis that has a `t` gives one coordinate, and the cell the last. */
function cellsUnder(node: Node, outer: readonly number[]): Cell[] {
  const at = node.t === undefined ? outer : [...outer, numberOf(node.t)];
  const own = (node.y ?? []).map(({ t, text = '' }) => ({
    at: [...at, numberOf(t)],
    text,
    value: numberOf(text),
  }));
  return [...own, ...(node.axis ?? []).flatMap((axis) => cellsUnder(axis, at))];
}

function partOf(table: Node, classification?: Node): Part {
  const about = table.metadata?.[0];
  const axes = about?.axisdef ?? [];
  const bound = (axis: Node | undefined, end: string): number =>
    numberOf(textOf(axis, `${end}scalevalue`));
  // The values leave out a second axis that has a single place.
  const [first, last] = [bound(axes[1], 'min'), bound(axes[1], 'max')];
  return {
    title: textOf(classification, 'tablename'),
    contentType: textOf(classification, 'contenttype'),
    summary: textOf(classification, 'tabledescription'),
    description: textOf(about, 'tabledescription'),
    axes: axes.map((axis) => textOf(axis, 'axisname') || (axis.id ?? textOf(axis, 'scaletype'))),
    scaling: textOf(about, 'scalingfactor'),
    last: bound(axes[0], 'max'),
    cells: (table.values ?? [])
      .flatMap((values) => cellsUnder(values, []))
      .map((cell) =>
        cell.at.length === 1 && first === last ? { ...cell, at: [...cell.at, first] } : cell,
      ),
  };
}

export async function parseXtbml(text: string, name: string): Promise<Part[]> {
  const { XMLParser, XMLValidator } = await import('fast-xml-parser');
  const valid = XMLValidator.validate(text.trimStart());
  if (valid !== true)
    throw new InputError(`${name}, line ${valid.err.line}: not valid XML. ${valid.err.msg}`);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    textNodeName: 'text',
    alwaysCreateTextNode: true,
    parseTagValue: false,
    // This is what decodes references by number, such as &#233;.
    htmlEntities: true,
    removeNSPrefix: true,
    transformTagName: (tag) => tag.toLowerCase(),
    transformAttributeName: (attribute) => attribute.toLowerCase(),
    isArray: (_tag, _path, _leaf, attribute) => !attribute,
  });
  let root: Node | undefined;
  try {
    root = (parser.parse(text) as Node).xtbml?.[0];
  } catch (error) {
    throw new InputError(`${name}: not valid XML. ${(error as Error).message}`);
  }
  if (!root) throw new InputError(`${name} is XML, but not an XTbML table.`);
  return (root.table ?? []).map((table) => partOf(table, root.contentclassification?.[0]));
}
