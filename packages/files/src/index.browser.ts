/** All that needs nothing from Node. */
export { toCsv } from './csv-writer.ts';
export { watchReads } from './disk.ts';
export { ignored, type Choice } from './mortality/choose.ts';
export { readMortality, type Reading } from './mortality/index.ts';
export { filesNamedIn, withFilesRead } from './named-files.ts';
export { readPolicies, type PolicyReading } from './policies/index.ts';
export { quoteOptionsIn, readQuotes, type QuoteOptions } from './quotes/index.ts';
export { readReturns } from './returns-file.ts';
export * from './scenario-file.ts';
export * from './scenario-text.ts';
export { decodeText, type Content } from './source.ts';
export { parseWithEmptyKeys, yamlDocument, YamlError } from './yaml.ts';
