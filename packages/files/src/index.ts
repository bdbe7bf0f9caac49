export { toCsv } from './csv-writer.ts';
export { ensureFolder, writeAtomically } from './disk.ts';
export { readScenario, readScenarioData } from './scenario-file.ts';
export { parseScenario, parseValue, parseYaml, type ParseOptions } from './scenario-text.ts';
export { savedWork } from './saved-work.ts';
export { withMortalityRead } from './mortality/holder-files.ts';
export { readMortality } from './mortality/index.ts';
export { readPolicies } from './policy-file.ts';
export type { PolicyReading } from './policies/reading.ts';
