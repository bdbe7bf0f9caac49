/** Bundles the page, and the library's build for browsers. */
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './install.js';
import { licencesOf } from './licences.js';

/** In a browser, `name.browser.ts` takes the place of the `name.ts` beside it. @type {import('esbuild').Plugin} */
const browserVersions = {
  name: 'browser versions',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const own = path.replace(/\.ts$/, '.browser.ts');
      return existsSync(own)
        ? { contents: `export * from ${JSON.stringify(own)};`, loader: 'ts' }
        : undefined;
    });
  },
};

/** What the page shows besides its code: the examples, and the tables of the committed report. */
export function pageData() {
  const folder = join(root, 'examples');
  const textOf = (/** @type {string} */ file) =>
    readFileSync(join(folder, file), 'utf8').replaceAll('\r', '');
  const scenarios = Object.fromEntries(
    readdirSync(folder)
      .filter((file) => file.endsWith('.yaml'))
      .map((file) => [file.replace(/\.yaml$/, ''), textOf(file)]),
  );
  const { papers, tables, cells } = JSON.parse(
    readFileSync(join(root, 'results', 'report.json'), 'utf8'),
  );
  const examples = { scenarios, returns: textOf('returns.csv') };
  return { examples, report: { papers, tables, cells } };
}

/**
 * @param {string} dist
 * @param {ReturnType<typeof pageData>} data
 * @returns {Promise<string[]>} The files that went into either bundle.
 */
export async function bundleForBrowsers(dist, { examples, report }) {
  const { build } = await import('esbuild');
  /** @satisfies {import('esbuild').BuildOptions} */
  const common = {
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2023',
    plugins: [browserVersions],
    logLevel: 'warning',
    metafile: true,
  };
  const library = await build({
    ...common,
    entryPoints: ['src/index.ts'],
    outdir: join(dist, 'browser'),
  });

  const [source, outdir] = ['packages/web/src', join(dist, 'page')];
  const { metafile } = await build({
    ...common,
    entryPoints: [`${source}/page.tsx`, `${source}/page.css`, `${source}/work/worker.ts`],
    entryNames: '[name]',
    outdir,
    minify: true,
    define: { BUNDLED: JSON.stringify(examples) },
  });
  copyFileSync(join(root, source, 'index.html'), join(outdir, 'index.html'));
  writeFileSync(join(outdir, 'papers.json'), JSON.stringify(report));
  writeFileSync(
    join(outdir, 'licences.txt'),
    `gmxb\n\n${readFileSync(join(root, 'LICENSE'), 'utf8')}\n${licencesOf(Object.keys(metafile.inputs))}`,
  );
  return Object.keys({ ...library.metafile.inputs, ...metafile.inputs });
}
