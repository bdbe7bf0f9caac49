/**
 * YAML or JSON as data, in a time that is in step with its length. The library's own check for
 * repeated keys and its search for anchors grow with the square, so those two are done here.
 */
import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser } from 'yaml';
import type { CST, Document, Node, YAMLMap } from 'yaml';
import { fields, InputError } from '@gmxb/model';

const DEEPEST = 50;
const MOST_KEYS = 10_000;
const MOST_ENTRIES = 100_000;
/** The values that aliases may stand for, in all. */
const MOST_REPEATED = 300_000;

/** Whether a dotted key holds a label or a name, so that 4.10 is not 4.1. */
export const takesLabel = (key: string): boolean =>
  /(^|\.)\s*(table|row|column|tenors|sheet|name|scenario|method|title|note|file)\s*$/i.test(key);

type Range = readonly [from: number, to: number, ...number[]];

export class YamlError extends InputError {
  readonly range: Range;
  constructor(text: string, name: string, problem: string, range?: Range | null) {
    const lines = text.slice(0, range?.[0] ?? 0).split('\n');
    super(
      `${name} ${problem} at line ${lines.length}, column ${lines[lines.length - 1].length + 1}.`,
    );
    this.range = range ?? [0, 0];
  }
}

function excessIn(open: readonly CST.Token[]): string | undefined {
  if (open.length > DEEPEST) return `is nested over ${DEEPEST} deep`;
  for (const token of open) {
    if (!('items' in token)) continue;
    const keyed = token.type === 'block-map' || ('start' in token && token.start.source === '{');
    // The entry that is being read may turn out to be empty.
    if (token.items.length - 1 > (keyed ? MOST_KEYS : MOST_ENTRIES))
      return `has ${keyed ? `a section of over ${MOST_KEYS} keys` : `a list of over ${MOST_ENTRIES} entries`}`;
  }
  return undefined;
}

const isEmpty = (node: unknown): boolean =>
  node === null || (isScalar(node) && node.value === null && !node.source);

/** The one document in a text. `name` says where the text came from. */
export function yamlDocument(text: string, name: string): Document {
  const invalid = (problem: string, range: Range): YamlError =>
    new YamlError(text, name, `is not valid YAML or JSON: ${problem.slice(0, 200)}`, range);
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser();
    let count = 0;
    for (const lexeme of new Lexer().lex(text)) {
      const here = [parser.offset, parser.offset + 1] as const;
      for (const token of parser.next(lexeme)) {
        if (token.type === 'error') throw invalid(token.message, here);
        if (token.type === 'document' && ++count > DEEPEST)
          throw new YamlError(text, name, 'must be one document, but has yet another', here);
        yield token;
      }
      const excess = excessIn(parser.stack);
      if (excess) throw new YamlError(text, name, `${excess}, which is the limit,`, here);
    }
    yield* parser.end();
  }
  const composer = new Composer({ uniqueKeys: false, resolveKnownTags: false });
  const documents = [...composer.compose(tokens(), true, text.length)];
  const error = documents.flatMap(({ errors }) => errors).at(0);
  if (error) throw invalid(error.message, error.pos);
  const [first = documents[0], second] = documents.filter(({ contents }) => !isEmpty(contents));
  if (second)
    throw new YamlError(text, name, 'must be one document, but a second starts', second.range);
  return first;
}

/**
 * The data in a text, and the dotted keys with nothing after them, which YAML reads as it reads a
 * `null` that is spelt out. `root` is the key that the whole text is the value of.
 */
export function parseWithEmptyKeys(text: string, name: string, root = '') {
  const [anchors, targets] = [new Map<string, Node>(), new Map<Node, Node | undefined>()];
  const [path, emptyKeys]: string[][] = [[], []];
  let [aliases, repeated] = [0, 0];
  const refusal = (problem: string, node: unknown): YamlError =>
    new YamlError(text, name, problem, (node as Node | null)?.range);

  function sectionOf({ items }: YAMLMap): Record<string, unknown> {
    const [own, merged] = [new Map<string, unknown>(), new Map<string, unknown>()];
    for (const { key, value } of items) {
      const word = dataOf(key, true) ?? '';
      if (typeof word === 'object') throw refusal('has a list or a section for a key', key);
      const step = `${word as string | number}`;
      if (own.has(step)) throw refusal(`has the key ${fields.show(step)} a second time`, key);
      if (step !== '<<') own.set(step, under(step, value, takesLabel(step)));
      else
        for (const source of [dataOf(value, false)].flat()) {
          if (!fields.isRecord(source)) throw refusal('merges what is not a section', key);
          const fresh = Object.entries(source).filter(([each]) => !merged.has(each));
          for (const [each, entry] of fresh) merged.set(each, entry);
        }
    }
    return Object.fromEntries([...merged, ...own]);
  }

  function under(step: string, node: unknown, isLabel: boolean): unknown {
    path.push(step);
    if (aliases === 0 && isEmpty(node)) emptyKeys.push(path.join('.'));
    const data = dataOf(node, isLabel);
    path.pop();
    return data;
  }

  function dataOf(node: unknown, isLabel: boolean): unknown {
    if (aliases > 0 && ++repeated > MOST_REPEATED)
      throw refusal(`repeats over ${MOST_REPEATED} values through aliases, such as that`, node);
    if (isAlias(node)) {
      if (aliases === 0) targets.set(node, anchors.get(node.source));
      const target = targets.get(node);
      if (!target) throw refusal(`has no anchor &${node.source} before its alias`, node);
      if (++aliases + path.length > 2 * DEEPEST)
        throw refusal('contains itself, or is nested too deep, through the alias', node);
      const data = dataOf(target, isLabel);
      aliases--;
      return data;
    }
    if (!isScalar(node) && !isMap(node) && !isSeq(node)) return null;
    if (node.anchor && aliases === 0) anchors.set(node.anchor, node);
    if (isMap(node)) return sectionOf(node);
    if (isSeq(node)) return node.items.map((item, k) => under(String(k), item, isLabel));
    const { value, source } = node;
    return isLabel && value !== null && `${value as number}` !== source ? source : value;
  }

  const { contents } = yamlDocument(text, name);
  if (contents && isEmpty(contents)) emptyKeys.push('');
  const data = dataOf(contents, takesLabel(root));
  // An editor's pointer to the schema is no part of the data.
  if (fields.isRecord(data)) delete data.$schema;
  return { data, emptyKeys: contents ? emptyKeys : [''] };
}
