// Loaded before a command that is timed, to say what its process used.
process.on('exit', () =>
  process.getBuiltinModule('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())),
);
