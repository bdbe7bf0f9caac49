/** The commands that list what gmxb comes with. */
import { readFileSync } from 'node:fs';
import { readScenario } from '@gmxb/files';
import { problemRows, problemsTable } from '@gmxb/report';
import * as workbench from '@gmxb/workbench';
import { defineCommand } from '../command.ts';
import { EXAMPLE_TABLES, examplePath, examplePaths } from '../installation.ts';
import { facts, JSON_FLAG, present } from '../output.ts';

export const methods = defineCommand({
  name: 'methods',
  description: 'list the methods, what each prices, and their options',
  flags: JSON_FLAG,
  run(flags, terminal) {
    const listed = workbench.METHODS.map(({ name, paper, scope, options }) => ({
      name,
      paper,
      scope,
      options: Object.fromEntries(Object.entries(options).map(([key, { help }]) => [key, help])),
    }));
    const paragraphs = listed.map(({ name, paper, scope, options }) => {
      const rows = Object.entries(options).map(([key, help]) => [`    ${key}`, help]);
      return `${name}, after ${paper}\n  ${scope}\n${facts(rows)}`;
    });
    return present({ methods: listed }, flags, terminal, { text: () => paragraphs });
  },
});

/** An example's first line is a comment that describes it. */
const descriptionOf = (path: string): string =>
  readFileSync(path, 'utf8').split('\n')[0].replace(/^# /, '');

export const examples = defineCommand({
  name: 'examples',
  description: 'list the bundled scenarios, or print one to start from',
  argument: [
    '[name]',
    'the example to print, "policies" for a file that "gmxb portfolio" reads, or "quotes" for "gmxb calibrate"',
  ],
  flags: JSON_FLAG,
  example: 'examples glwb-heston > mine.yaml',
  async run(flags, terminal, wanted?: string) {
    const show = (document: object, text: string) =>
      present(document, flags, terminal, { text: () => [text] });
    if (wanted === undefined) {
      const rows = [...examplePaths()].map(([name, path]) => [name, descriptionOf(path)]);
      const listed = rows.map(([name, description]) => ({ name, description }));
      return show({ examples: listed }, facts(rows));
    }
    const problem = workbench.problemNamed(wanted);
    if (problem) return show(problem.scenario, JSON.stringify(problem.scenario, null, 2));
    const table = EXAMPLE_TABLES.get(wanted.toLowerCase());
    const path = table ?? examplePath(wanted, 'not an example');
    const text = readFileSync(path, 'utf8');
    return show(table ? { csv: text } : await readScenario(path), text.trimEnd());
  },
});

export const problems = defineCommand({
  name: 'problems',
  description: 'list the problems with trusted values, or show one with its evidence',
  argument: ['[names]', 'tags or ids, with commas between them (default: all)'],
  flags: JSON_FLAG,
  example: 'problems quick\n  gmxb price problem:glwb-optimal',
  run(flags, terminal, names?: string) {
    const set = workbench.problems(names);
    const [header, rows] = problemsTable(set.problems);
    const tagged = rows.map((row, k) => [...row, set.problems[k].tags.join(' ')]);
    return present(set, flags, terminal, {
      text: () => [
        rows.length === 1 ? facts(problemRows(set.problems[0])) : [[...header, 'Tags'], tagged],
        `Version ${set.version} of the problem set, in gmxb ${workbench.version}.`,
      ],
    });
  },
});
