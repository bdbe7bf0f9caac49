/**
 * The one way in which a table is found in a file, for curves, quotes, mortality, scales and
 * policies. What a file declares comes first, and two readings are refused by naming the option
 * that settles them. A reader brings only what its headings mean. It chooses a sheet, finds the
 * table on it, splits that into stacks, chooses a column, and applies the unit that is declared.
 */
export * from './choose.ts';
export * from './dates.ts';
export * from './headings.ts';
export * from './layout.ts';
export * from './refusals.ts';
