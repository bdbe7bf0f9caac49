import { InputError, matchWord, suggest } from '@gmxb/model';
import type { Paper } from './experiment.ts';

export interface Selection {
  readonly papers: readonly Paper[];
  /** The cross-validation matrix, and error against time. */
  readonly methods: boolean;
  /** The study of errors on random scenarios, which is long and so never part of the default. */
  readonly coverage?: { readonly count?: number };
}

/** What `PAPER`, `PAPER/TABLE`, `PAPER/figure-N`, `methods` or `coverage` names. Nothing names the default run. */
export function select(papers: readonly Paper[], wanted: string | undefined): Selection {
  if (wanted === undefined) return { papers, methods: true };
  const [name, ...rest] = wanted.split('/');
  const names = [...papers.map((paper) => paper.id), 'methods', 'coverage'];
  const found = matchWord(name, names);
  if (!found)
    throw new InputError(`"${name}" is neither a paper nor a file. ${suggest(name, names)}`);
  const part = rest
    .join('/')
    .toLowerCase()
    .replace(/^table-?/, '');
  return {
    papers: papers.filter(({ id }) => id === found).map((paper) => partOf(paper, part)),
    methods: found === 'methods',
    coverage: found === 'coverage' ? {} : undefined,
  };
}

function partOf(paper: Paper, part: string): Paper {
  if (part === '') return paper;
  const tables = paper.tables.filter(({ id }) => id === part);
  const figures = paper.figures.filter(({ id }) => `figure-${id}` === part);
  if (tables.length + figures.length > 0) return { ...paper, tables, figures };
  const choices = [
    ...paper.tables.map(({ id }) => id),
    ...paper.figures.map(({ id }) => `figure-${id}`),
  ];
  throw new InputError(
    `${paper.id} has no table or figure "${part}". The choices are ${choices.join(', ')}.`,
  );
}
