/** Every sample in the README and the docs runs, in a folder of its own. */
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parseYaml } from '../packages/files/src/index.ts';
import { gmxb, ROOT, scratchFolder } from './command.ts';
import { GLWB } from './scenarios.ts';
import { inProcess } from './in-process.ts';
import { SLOW } from './slow.ts';

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const COMMANDS = 'packages/cli/src/commands';
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocks = (language) =>
  pages.flatMap((page) =>
    [...textOf(page).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(
      (match) => match[1],
    ),
  );

const folder = scratchFolder();
cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
for (const name of ['tables', 'node_modules']) mkdirSync(join(folder, name));
writeFileSync(
  join(folder, 'tables/mine.csv'),
  'age,male,female\n65,0.1,0.05\n66,0.3,0.2\n67,1,1\n',
);
writeFileSync(
  join(folder, 'tables/by-year.csv'),
  'age,2019,2020,2021\n65,0.1,0.09,0.08\n66,0.3,0.28,0.26\n67,1,1,1\n',
);
writeFileSync(join(folder, 'rider.yaml'), /```yaml\n(.*?)```/s.exec(textOf('docs/tutorial.md'))[1]);
symlinkSync(ROOT, join(folder, 'node_modules/gmxb'));

const commands = blocks('sh')
  .flatMap((block) => block.split('\n'))
  .map((line) => line.replace(/ +#.*/, '').replace(/^npm start(?= \w)/, 'gmxb'))
  .filter((line) => line.startsWith('gmxb '));
// Whole reproductions take minutes or hours, so `npm run test:papers` covers those. A server has its own tests.
const samples = [...new Set(commands)].filter(
  (line) => !/^gmxb (reproduce( methods| --full.*)?|ui(?! --out).*)$/.test(line),
);

const isQuick = (line) =>
  /^gmxb (price|fee|solve|mortality|portfolio|calibrate) /.test(line) && !line.includes('typical');

const runsBy = (run) => async (line) => {
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const { status, stderr } = await run(words.slice(1), { cwd: folder });
  expect([status, stderr]).toEqual([0, '']);
  const written = /--(?:plot|out) (\S+)/.exec(line)?.[1];
  if (written)
    expect(
      readFileSync(join(folder, written, line.startsWith('gmxb ui') ? 'index.html' : ''), 'utf8'),
    ).toMatch(/^(<svg|<!doctype|id,)/);
};
test.each(samples.filter(isQuick))('%s', runsBy(inProcess));
test.each(samples)('%s, by the built command', SLOW, runsBy(gmxb));

test('every command in the manual and the help reads alike in sh, cmd and PowerShell', () => {
  const inPages = pages.flatMap(
    (page) => textOf(page).match(/(?<=^|^\$ |`)gmxb .*?(?=`|$| +#)/gm) ?? [],
  );
  const help = readdirSync(join(ROOT, COMMANDS)).flatMap(
    (name) =>
      textOf(join(COMMANDS, name)).match(/(?<=example: '|\\n {2}gmxb ).*?(?=\\n|'[,)]+$)/gm) ?? [],
  );
  expect(Math.min(inPages.length, help.length)).toBeGreaterThan(10);
  // cmd knows no single quotes, PowerShell makes a list at a comma, and each continues a line in its own way.
  const portable = /^([\w .:=%/>-]|"[^"$`\\!]*")*$/;
  expect([...inPages, ...help].filter((line) => !portable.test(line))).toEqual([]);
});

test.each(blocks('js'))('a program runs: %#', SLOW, (program) => {
  writeFileSync(join(folder, 'sample.mjs'), program);
  expect(execFileSync(process.execPath, ['sample.mjs'], { cwd: folder, encoding: 'utf8' })).toMatch(
    /\d/,
  );
});

test.each(blocks('yaml').filter((part) => !part.includes('cells:')))(
  'a part of a scenario is valid: %#',
  async (part) => {
    const input = JSON.stringify({
      ...GLWB,
      holder: { ...GLWB.holder, ...parseYaml(part, '').holder },
    });
    writeFileSync(join(folder, 'part.json'), input);
    expect(await inProcess('price part.json --tolerance 1', { cwd: folder })).toMatchObject({
      status: 0,
      stderr: '',
    });
  },
);

test.each(pages)('every link in %s leads to a file', (page) => {
  const targets = [...textOf(page).matchAll(/\]\(([^)#]+)[^)]*\)/g)].map((match) =>
    join(ROOT, dirname(page), match[1]),
  );
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});

const tableUnder = (page, heading) =>
  /^\|.*?\n\n/ms.exec(textOf(page).split(heading)[1])[0].replace(/[ :-]/g, '');

test.each([
  ['README.md', '## The papers, reproduced', '## Scoreboard'],
  ['docs/cross-validation.md', '## How well the errors hold', '## How well the errors hold'],
])("the table in %s is the committed report's", (page, heading, inReport) =>
  expect(tableUnder(page, heading)).toBe(tableUnder('results/report.md', inReport)),
);
