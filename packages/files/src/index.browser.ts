/** All that needs nothing from Node. */
export { toCsv } from './csv-writer.ts';
export { readReport, readScenario, readScenarioData, selectionFrom } from './scenario-file.ts';
export {
  parseScenario,
  parseValue,
  emptyKeyWarning,
  parseYaml,
  valuesOf,
  type ParseOptions,
} from './scenario-text.ts';
export { parseWithEmptyKeys, yamlDocument, YamlError } from './yaml.ts';
export { watchReads } from './disk.ts';
export { filesNamedIn, withFilesRead } from './named-files.ts';
export { readMortality, type Reading } from './mortality/index.ts';
export { readPolicies } from './policy-file.ts';
export type { PolicyReading } from './policies/reading.ts';
export { ignored, type Choice } from './mortality/choose.ts';
export { quoteOptionsIn, readQuotes, type QuoteOptions } from './quote-file.ts';
export { readReturns } from './returns-file.ts';
export { decodeText } from './decode.ts';
export type { Content } from './source.ts';
