/** Puts each line of a refusal at the key that it is about. */
import { isMap, isNode, isSeq } from 'yaml';
import { parseYaml, yamlDocument, YamlError } from '@gmxb/files';
import { matchWord } from '@gmxb/model';
import type { Path } from './draft.ts';

export interface Problem {
  /** Empty for the scenario as a whole. A place in a list is a step too. */
  readonly path: Path;
  readonly message: string;
}

export function problemsIn(refusal: string): Problem[] {
  // An indented line goes on from the one before.
  return refusal.split(/\n(?! )/).map((line) => {
    const [, key, message] =
      /^((?:[\w$]+|\[[^\]]*\])(?:\.[\w$]+|\[[^\]]*\])*): (.*)$/s.exec(line) ?? [];
    const path = key?.match(/(?<=\[")[^\]]*(?="\])|[\w$]+/g);
    return path ? { path, message } : { path: [], message: line };
  });
}

export const inWords = ({ path, message }: Problem): string =>
  path.length > 0 ? `${path.join('.')}: ${message}` : message;

/** Whether a problem is at `path` or inside it. */
export const isUnder = (problem: Problem, path: Path): boolean =>
  path.every((step, k) => step.toLowerCase() === problem.path[k]?.toLowerCase());

/** Where in the text a problem is: at its key, or else at the nearest section that is there. */
export function rangeOf(text: string, path: Path): { from: number; to: number } {
  let [from, to] = [0, 0];
  let node: unknown;
  try {
    parseYaml(text, '');
    node = yamlDocument(text, '').contents;
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    [from, to] = error.range;
  }
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => matchWord(step, [String(key)]))
      : undefined;
    const marked = pair?.key ?? (isSeq(node) ? node.items[Number(step)] : undefined);
    if (!isNode(marked) || !marked.range) break;
    [from, to] = marked.range;
    node = pair ? pair.value : marked;
  }
  return { from: Math.min(from, text.length), to: Math.min(to, text.length) };
}
