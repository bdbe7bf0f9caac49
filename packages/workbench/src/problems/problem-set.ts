/** Fixed problems with trusted values, after BENCHOP (von Sydow et al., 2015). "npm run problems" makes the file. */
import { fields, InputError, matchWord, suggest, type Scenario } from '@gmxb/model';
import file from '../../../../problems/problems.json' with { type: 'json' };

/** One method's result. */
export interface Evidence {
  readonly method: string;
  readonly value: number;
  readonly error: number;
}

export interface Problem {
  readonly id: string;
  readonly title: string;
  /** What it tests, in a sentence. */
  readonly description: string;
  readonly tags: readonly string[];
  /** With its defaults filled in, and its mortality rates written out. */
  readonly scenario: Scenario;
  readonly value: number;
  readonly error: number;
  /** Runs of at least two families, which all agree within their errors. */
  readonly evidence: readonly Evidence[];
  /** The fee at which the value equals the premium. */
  readonly fee?: number;
  readonly feeError?: number;
  readonly feeEvidence?: readonly Evidence[];
  /** The value's slope in the account, with the benefit base fixed. */
  readonly delta?: number;
  readonly deltaError?: number;
  readonly deltaEvidence?: readonly Evidence[];
  /** What papers and other programs give. It is no part of the evidence. */
  readonly published?: readonly {
    readonly quantity: 'value' | 'fee';
    readonly value: number;
    readonly source: string;
    readonly note?: string;
  }[];
}

export interface ProblemSet {
  /** A version's scenarios never change, and its values only get sharper. */
  readonly version: number;
  readonly problems: readonly Problem[];
}

const SET = file as unknown as ProblemSet;
const PREFIX = /^problem:/i;

/** The problems that `selection` names: `all`, or tags and ids with commas between them. */
export function problems(selection = 'all'): ProblemSet {
  const namesOf = ({ id, tags }: Problem): string[] => ['all', ...tags, id];
  const known = [...new Set(['all', ...SET.problems.flatMap(namesOf)])];
  const words = fields.read(fields.text, selection, 'problems').split(',');
  const wanted = words.map((word) => {
    const name = matchWord(word.trim().replace(PREFIX, ''), known);
    if (name) return name;
    throw new InputError(`problems: "${word}" is neither a tag nor an id. ${suggest(word, known)}`);
  });
  const chosen = SET.problems.filter((each) => namesOf(each).some((name) => wanted.includes(name)));
  return structuredClone({ version: SET.version, problems: chosen });
}

/** The problem that a scenario's name stands for, if it has the form `problem:ID`. */
export function problemNamed(name: string): Problem | undefined {
  if (!PREFIX.test(name)) return undefined;
  const [id, ids] = [name.replace(PREFIX, ''), SET.problems.map((each) => each.id)];
  const found = SET.problems.find((each) => each.id === matchWord(id, ids));
  if (found) return structuredClone(found);
  throw new InputError(`There is no problem "${id}". ${suggest(id, ids)}`);
}
