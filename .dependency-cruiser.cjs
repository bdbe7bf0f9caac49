/** The import rules of docs/architecture.md. */
const [ENGINES, SOLVERS] = ['engines/[^/]+', 'solvers/[^/]+'];
const BASE = 'numerics|model|pricer';
const PORTABLE = `${BASE}|${ENGINES}|${SOLVERS}|workbench`;

/** The sources of `packages` may import themselves and `allowed`, and nothing else of ours. */
const only = (name, packages, allowed) => ({
  name,
  severity: 'error',
  from: { path: `^packages/(${packages})/src` },
  to: { path: '^(packages|experiments|src)/', pathNot: `^packages/($1|${allowed})/src` },
});

module.exports = {
  forbidden: [
    only('numerics-knows-no-finance', 'numerics', 'numerics'),
    only('model-knows-no-method', 'model', 'numerics'),
    only('pricer-knows-no-engine', 'pricer', BASE),
    only('engines-know-no-solver', ENGINES, `${BASE}|engines/grid`),
    only('no-solver-imports-another', SOLVERS, `${BASE}|${ENGINES}`),
    only('workbench-is-handed-files-and-threads', 'workbench', PORTABLE),
    only('files-and-runner-know-no-solver', 'files|runner', BASE),
    only('report-only-presents', 'report', `${BASE}|workbench`),
    {
      name: 'the-page-uses-the-library',
      severity: 'error',
      from: { path: '^packages/web/src' },
      to: { path: `^(src|packages/(${ENGINES}|${SOLVERS}|runner|cli))/` },
    },
    {
      name: 'experiments-use-the-library',
      severity: 'error',
      from: { path: '^experiments/', pathNot: '/test/' },
      to: { path: `^packages/(${SOLVERS}|cli)/` },
    },
    {
      name: 'portable-code-runs-in-a-browser',
      severity: 'error',
      from: { path: `^packages/(${PORTABLE}|report|web)/src` },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'packages-meet-at-their-index',
      severity: 'error',
      from: { path: '^packages/(.+?)/src/' },
      to: { path: '^packages/', pathNot: ['^packages/$1/', '/src/index\\.ts$'] },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
      mainFields: ['main'],
    },
  },
};
