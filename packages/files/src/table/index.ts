/**
 * The one way in which a table is found in a file, for curves, quotes, mortality, scales and
 * policies. What a file declares comes first, and two readings are refused by naming the option
 * that settles them. A reader brings only what its headings mean. It chooses a sheet, finds the
 * table on it, splits that into stacks, chooses a column, and applies the unit that is declared.
 */
export { chooseColumn, chooseSheet, fieldsIn, matching, offered } from './choose.ts';
export type { Candidate } from './choose.ts';
export { dateOrderOf, valuationDay } from './dates.ts';
export { compact, perIn, perOfCell, valueIn, withoutUnit, words } from './headings.ts';
export { filled, headingsOf, tableAround, tableUnder, transposed, type Table } from './layout.ts';
export { choiceError, linesText, listed, thatApply, twoReadings, type Asking } from './refusals.ts';
export { filledDown, stacksOf } from './stacks.ts';
