packages:
  - packages/*
  - packages/engines/*
  - packages/solvers/*
  - experiments
engineStrict: true
onlyBuiltDependencies:
  - esbuild
