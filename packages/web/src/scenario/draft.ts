/** The scenario as the user writes it. Its YAML is the one source, which the form reads and edits. */
import { Document, isMap, isNode, isScalar, parseDocument, visit, type YAMLMap } from 'yaml';
import { emptyKeyWarning, parseWithEmptyKeys } from '@gmxb/files';
import { fields, matchWord, messageOf } from '@gmxb/model';

export type Path = readonly string[];

/** More would take long enough to parse for the page to stall. */
export const MOST_CHARACTERS = 200_000;

export interface Draft {
  /** Absent if the text cannot be read. */
  readonly data?: unknown;
  readonly problem?: string;
  readonly warnings: readonly string[];
}

export function draftOf(text: string): Draft {
  if (text.length > MOST_CHARACTERS)
    return {
      problem: `The scenario has over ${MOST_CHARACTERS} characters, which is the page's limit.`,
      warnings: [],
    };
  try {
    const { data, emptyKeys } = parseWithEmptyKeys(text, 'The scenario');
    // An alias may make the data endless, which this refuses.
    JSON.stringify(data);
    return { data: data ?? {}, warnings: emptyKeys.filter(Boolean).map(emptyKeyWarning) };
  } catch (error) {
    return {
      problem:
        error instanceof TypeError
          ? 'The scenario contains itself, through an alias.'
          : messageOf(error),
      warnings: [],
    };
  }
}

const LAYOUT = { lineWidth: 100, flowCollectionPadding: false };

/** Lists go on one line, as people write them. */
function nodeFor(document: Document, value: unknown) {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, { Seq: (_, list) => void (list.flow = true) });
  return node;
}

export function yamlOf(value: unknown, comment?: string): string {
  const document = new Document();
  document.contents = nodeFor(document, value);
  if (comment) document.commentBefore = ` ${comment}`;
  return document.toString(LAYOUT);
}

export const oneLine = (value: unknown): string =>
  new Document(value, { flow: true, aliasDuplicateObjects: false })
    .toString({ ...LAYOUT, lineWidth: 0 })
    .trim();

/** The key as the map spells it. */
export const keyIn = (map: YAMLMap, key: string): string =>
  matchWord(
    key,
    map.items.map((item) => String(item.key)),
  ) ?? key;

/** The text with one key set, or removed if `value` is undefined. Comments and all other keys stay. */
export function withKey(text: string, path: Path, value: unknown): string {
  const document: Document = parseDocument(text);
  if (!isMap(document.contents)) document.contents = document.createNode({});
  let map = document.contents as YAMLMap;
  for (const step of path.slice(0, -1)) {
    const key = keyIn(map, step);
    const inner = map.get(key, true);
    if (!isMap(inner)) {
      const data: unknown = isNode(inner) ? inner.toJS(document) : undefined;
      map.set(key, nodeFor(document, fields.isRecord(data) ? data : {}));
    }
    map = map.get(key, true) as unknown as YAMLMap;
  }
  const key = keyIn(map, path[path.length - 1]);
  if (value === undefined) map.delete(key);
  else {
    const [old, node] = [map.get(key, true), nodeFor(document, value)];
    if (isScalar(old) && isScalar(node)) node.comment = old.comment;
    if (isNode(old)) node.anchor = old.anchor;
    map.set(key, node);
  }
  return document.toString(LAYOUT);
}
