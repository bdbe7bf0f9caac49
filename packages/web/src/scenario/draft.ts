/** The scenario as the user writes it. Its YAML is the one source, which the form reads and edits. */
import { Document, isMap, isNode, isScalar, visit, type YAMLMap } from 'yaml';
import { emptyKeyWarning, parseWithEmptyKeys, parseYaml, yamlDocument } from '@gmxb/files';
import { fields, matchWord, messageOf } from '@gmxb/model';

export type Path = readonly string[];

/** More would take long enough to parse for the page to stall. */
export const MOST_CHARACTERS = 500_000;

export interface Draft {
  /** Absent if the text cannot be read. */
  readonly data?: unknown;
  readonly problem?: string;
  readonly warnings: readonly string[];
}

export function draftOf(text: string, name = 'The scenario'): Draft {
  if (text.length > MOST_CHARACTERS)
    return {
      problem: `${name} has over ${MOST_CHARACTERS} characters, which is the page's limit.`,
      warnings: [],
    };
  try {
    const { data, emptyKeys } = parseWithEmptyKeys(text, name);
    return { data: data ?? {}, warnings: emptyKeys.filter(Boolean).map(emptyKeyWarning) };
  } catch (error) {
    return { problem: messageOf(error), warnings: [] };
  }
}

export const entryAt = (data: unknown, path: Path): unknown => path.reduce(fields.entryOf, data);

/** With a width, a long list would take a line for each number. */
const LAYOUT = { lineWidth: 0, flowCollectionPadding: false };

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
  new Document(value, { flow: true, aliasDuplicateObjects: false }).toString(LAYOUT).trim();

/** The text with one key set, or removed if `value` is undefined. Comments and all other keys stay. */
export function withKey(text: string, path: Path, value: unknown, comment?: string): string {
  const document = yamlDocument(text, 'The scenario');
  if (!isMap(document.contents)) document.contents = document.createNode({});
  let map = document.contents as YAMLMap;
  // The data also has the keys that aliases and merges bring.
  let data = parseYaml(text, 'The scenario');
  const spelt = (step: string): string =>
    matchWord(step, fields.isRecord(data) ? Object.keys(data) : []) ?? step;
  for (const step of path.slice(0, -1)) {
    const key = spelt(step);
    data = fields.entryOf(data, key);
    if (!isMap(map.get(key, true)))
      map.set(key, nodeFor(document, fields.isRecord(data) ? data : {}));
    map = map.get(key, true) as unknown as YAMLMap;
  }
  const key = spelt(path[path.length - 1]);
  // Only a null removes a key that a merge brings.
  if (value === undefined && !map.has('<<')) map.delete(key);
  else {
    const [old, node] = [map.get(key, true), nodeFor(document, value ?? null)];
    if (isScalar(old) && isScalar(node)) node.comment = old.comment;
    if (isNode(old)) node.anchor = old.anchor;
    if (comment) node.commentBefore = ` ${comment.replace(/\s+/g, ' ')}`;
    map.set(key, node);
  }
  return document.toString(LAYOUT);
}
