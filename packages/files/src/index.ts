export * from './index.browser.ts';
export { causeOf } from './disk.ts';
export { openJournal } from './journal.ts';
export { checkWritable, OutputError, writeAtomically } from './output-file.ts';
export { savedWork } from './saved-work.ts';
