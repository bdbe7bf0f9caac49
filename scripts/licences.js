import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './install.js';

/** The licence of each package that has a file among `inputs`. @param {string[]} inputs */
export function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const texts = [...folders].map((folder) => {
    const names = readdirSync(join(root, folder));
    const file =
      names.find((name) => /^licen[cs]e/i.test(name)) ??
      names.find((name) => /^readme/i.test(name)) ??
      'package.json';
    const text = readFileSync(join(root, folder, file), 'utf8');
    return `${folder.split('node_modules/').at(-1)}\n\n${/^readme/i.test(file) ? text.slice(text.search(/^#* *licen[cs]e/im)) : text}`;
  });
  return texts.join(`\n${'-'.repeat(72)}\n`);
}
