export { toCsv } from './csv-writer.ts';
export { ensureFolder, writeAtomically } from './disk.ts';
export { readScenario } from './scenario-file.ts';
export { parseScenario, parseYaml } from './scenario-text.ts';
export { savedWork } from './saved-work.ts';
export { readMortality, withMortalityRead } from './mortality/index.ts';
export { readPolicies } from './policy-file.ts';
