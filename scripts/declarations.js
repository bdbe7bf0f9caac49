/** Writes the library's type declarations to dist/types/, with those of other libraries that they refer to. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from './install.js';

const types = join(root, 'dist', 'types');

/** @param {string} source With forward slashes, as the compiler gives it. */
function placeOf(source) {
  const foreign = /.*\/node_modules\/(.*)/.exec(source)?.[1];
  return foreign
    ? join(types, 'libraries', foreign)
    : join(types, relative(root, source)).replace(/\.ts$/, '.d.ts');
}

export async function writeDeclarations() {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.build.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);

  /** @param {string} source */
  function declarationOf(source) {
    if (source.includes('/node_modules/')) return readFileSync(source, 'utf8');
    let declaration = '';
    const { diagnostics } = program.emit(
      program.getSourceFile(source),
      (_, text) => (declaration = text),
    );
    if (diagnostics.length > 0)
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    return declaration;
  }

  /** @param {import('typescript').Node} node @returns {import('typescript').StringLiteral[]} */
  function importsIn(node) {
    if (!ts.isStringLiteral(node)) return node.getChildren().flatMap(importsIn);
    const { parent } = node;
    const named = ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent);
    return named || (ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent)
      ? [node]
      : [];
  }

  rmSync(types, { recursive: true, force: true });
  const reached = new Set(fileNames);
  for (const source of reached) {
    const place = placeOf(source);
    let text = declarationOf(source);
    // Neither the inner packages nor the bundled libraries are installed, so their names become paths.
    const parsed = ts.createSourceFile(place, text, ts.ScriptTarget.Latest, true);
    for (const { text: fileName, pos } of importsIn(parsed).reverse()) {
      const found = ts.resolveModuleName(fileName, source, options, ts.sys).resolvedModule;
      if (!found) throw new Error(`The types of ${source} need ${fileName}, which users may lack.`);
      reached.add(found.resolvedFileName);
      const path = relative(dirname(place), placeOf(found.resolvedFileName))
        .replaceAll('\\', '/')
        .replace(/\.d\.([cm]?)ts$/, '.$1js')
        .replace(/^(?!\.\.\/)/, './');
      text = text.slice(0, pos) + text.slice(pos).replace(fileName, path);
    }
    mkdirSync(dirname(place), { recursive: true });
    writeFileSync(place, text);
  }
}
