import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './install.js';

/** A package's files of licences and notices, or else that section of its README. @param {string} folder */
function licenceOf(folder) {
  /** @param {RegExp} pattern */
  const textsOf = (pattern) =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .map((name) => readFileSync(join(folder, name), 'utf8'));
  const { name, version, license, author } = JSON.parse(textsOf(/^package\.json$/)[0]);
  const text =
    textsOf(/licen[cs]e|^notice|^copying/i).join('\n') ||
    /^#* *licen[cs]e\b[^]*/im.exec(textsOf(/^readme/i).join('\n'))?.[0] ||
    `By ${author?.name ?? author}. The package names its licence, and has no text of it.\n`;
  return `${'-'.repeat(72)}\n${name} ${version} (${license})\n\n${text}`;
}

/** The licence of each package that has a file among `inputs`. @param {string[]} inputs */
export function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  return [...folders]
    .map((folder) => licenceOf(join(root, folder)))
    .sort()
    .join('\n');
}
