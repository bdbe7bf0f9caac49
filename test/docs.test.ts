/** Every sample in the README and the docs runs, in a folder of its own, and prints what is shown. */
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
import { renewed, shownIn } from './shown-output.ts';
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

const withOutput = pages.flatMap((page) => shownIn(textOf(page)).map(({ line }) => line));
const commands = blocks('sh')
  .flatMap((block) => block.split('\n'))
  .map((line) => line.replace(/ +#.*/, '').replace(/^npm start(?= \w)/, 'gmxb'))
  .filter((line) => line.startsWith('gmxb ') && !withOutput.includes(line));
// Whole reproductions take minutes or hours, so `npm run test:papers` covers those. A server has its own tests.
const samples = [...new Set(commands)].filter(
  (line) => !/^gmxb (reproduce( methods| --full.*)?|ui(?! --out).*)$/.test(line),
);

const isQuick = (line) =>
  /^gmxb (price|fee|solve|mortality|portfolio|calibrate) /.test(line) &&
  !/typical|--split/.test(line);

/** Runs a line that must succeed and write the file that it names. */
async function outputOf(line, run) {
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const { status, stdout, stderr } = await run(words.slice(1), { cwd: folder });
  expect([status, stderr], line).toEqual([0, '']);
  const written = /--(?:plot|out) (\S+)/.exec(line)?.[1];
  if (written)
    expect(
      readFileSync(join(folder, written, line.startsWith('gmxb ui') ? 'index.html' : ''), 'utf8'),
    ).toMatch(/^(<svg|<!doctype|id,)/);
  return stdout;
}
test.each(samples.filter(isQuick))('%s', (line) => outputOf(line, inProcess));
test.each(samples)('%s, by the built command', SLOW, (line) => outputOf(line, gmxb));

const firstRun = () =>
  execFileSync(process.execPath, ['scripts/start.js'], { cwd: ROOT, encoding: 'utf8' });

const showsWhatIsPrinted = (run, wanted) => async (page) => {
  let text = textOf(page);
  // From the end, so that a change moves none of the places still to come.
  for (const { line, file, shown, place } of shownIn(text).reverse()) {
    if (!wanted(line)) continue;
    if (file) writeFileSync(join(folder, /\S+\.csv/.exec(line)[0]), file);
    const printed = line === 'npm start' ? firstRun() : await outputOf(line, run);
    text = text.slice(0, place[0]) + renewed(shown, printed) + text.slice(place[1]);
  }
  await expect(text, 'Run "npm run outputs"').toMatchFileSnapshot(join(ROOT, page));
};
const pagesWith = (wanted) =>
  pages.filter((page) => shownIn(textOf(page)).some(({ line }) => wanted(line)));

test.each(pagesWith(isQuick))('%s shows its quick outputs', showsWhatIsPrinted(inProcess, isQuick));
test.each(pagesWith(Boolean))('%s shows every output', SLOW, showsWhatIsPrinted(gmxb, Boolean));

test('a shown output follows its digits, and not its times', () => {
  const shown = 'Value  1.0\nTime   9 ms\n';
  expect(renewed(shown, 'Rate 4%\n\nValue  1.0\nTime   1.2 s\n')).toBe(shown);
  expect(renewed(shown, 'Value  1.1\nTime   8 ms\n')).toBe('Value  1.1\nTime   8 ms\n');
  expect(() => renewed(shown, 'Fee  1.0\n')).toThrow('no longer printed');
});

test('every command in the manual and the help reads alike in sh, cmd and PowerShell', () => {
  const inPages = [
    ...blocks('sh').flatMap((block) => block.match(/^gmxb .*?(?=$| +#)/gm) ?? []),
    ...pages.flatMap((page) => textOf(page).match(/(?<=^\$ |`)gmxb .*?(?=`|$)/gm) ?? []),
  ];
  const help = readdirSync(join(ROOT, COMMANDS)).flatMap(
    (name) =>
      textOf(join(COMMANDS, name)).match(/(?<=example: '|\\n {2}gmxb ).*?(?=\\n|'[,)]+$)/gm) ?? [],
  );
  expect(Math.min(inPages.length, help.length)).toBeGreaterThan(10);
  // cmd knows no single quotes, PowerShell makes a list at a comma, and each continues a line in its own way.
  const portable = /^([\w .:=%/>+-]|"[^"$`\\!]*")*$/;
  expect([...inPages, ...help].filter((line) => !portable.test(line))).toEqual([]);
});

test.each(blocks('js'))('a program runs: %#', SLOW, (program) => {
  writeFileSync(join(folder, 'sample.mjs'), program);
  expect(execFileSync(process.execPath, ['sample.mjs'], { cwd: folder, encoding: 'utf8' })).toMatch(
    /\d/,
  );
});

test.each(blocks('javascript'))('a module is shown as its example has it: %#', (code) => {
  const examples = readdirSync(join(ROOT, 'examples/own')).map((name) =>
    textOf(`examples/own/${name}`),
  );
  expect(examples.some((text) => text.endsWith(code))).toBe(true);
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

test("the README's scoreboard is the committed report's", () =>
  expect(tableUnder('README.md', '## The papers, reproduced')).toBe(
    tableUnder('results/report.md', '## Scoreboard'),
  ));
