packages:
  - packages/*
  - experiments
engineStrict: true
onlyBuiltDependencies:
  - esbuild
