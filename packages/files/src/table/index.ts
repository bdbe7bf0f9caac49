/**
 * The one way in which a table is found in a file, for curves, quotes, mortality, scales and
 * policies. What a file declares comes first, and two readings are refused by naming the option
 * that settles them. A reader brings only what its headings mean, and takes these steps:
 *
 * 1. `sheetsFrom` in ../sheet.ts gives rows of text, or `sourcesFrom` for a file that may be huge.
 *    A workbook's cell with a percent format arrives as "3%", as it would in a CSV file.
 * 2. `chooseSheet` takes the sheet that was asked for, or the one visible sheet that has a table.
 * 3. `tableUnder` finds a table by its headings, and `tableAround` by the cells of its body.
 *    Both give titles, the headings of each column, the body and the notes. `transposed` first
 *    turns a table that runs along its rows.
 * 4. `words` and `compact` normalise a heading, to be matched against the reader's patterns.
 * 5. `stacksOf` splits a long table, in which ages or tenors repeat, by its key columns.
 * 6. `chooseColumn` picks by heading, date or place. `matching` and `offered` are its two halves,
 *    for a reader that narrows the choice further, as by sex and year. `fieldsIn` serves a reader of
 *    records, which takes many columns at once.
 * 7. `perIn` gives the unit that a heading declares, and `valueIn` applies it to a cell, unless the
 *    cell has a sign of its own.
 *
 * Every refusal for want of a choice is a `choiceError` or a `twoReadings`.
 */
export { chooseColumn, fieldsIn, matching, offered, type Candidate } from './columns.ts';
export { dateOrderOf, valuationDay } from './dates.ts';
export { compact, words } from './headings.ts';
export { filled, headingsOf, tableAround, tableUnder, transposed, type Table } from './layout.ts';
export { choiceError, linesText, listed, twoReadings, type Asking } from './refusals.ts';
export { chooseSheet } from './sheets.ts';
export { filledDown, stacksOf, type Stack } from './stacks.ts';
export { perIn, perOfCell, valueIn, withoutUnit } from './units.ts';
