/** Pieces of JSON Schema that read keys and words as gmxb does: in any letter case, and with null for absent. */

export type Schema = object;

export const NULL = { type: 'null' };

export const not = (schema: Schema): Schema => ({ not: schema });
export const all = (...schemas: Schema[]): Schema => ({ allOf: schemas });
export const any = (...schemas: Schema[]): Schema =>
  schemas.length === 1 ? schemas[0] : { anyOf: schemas };

/** A schema's patterns have no flag for letter case. */
export const inAnyCase = (word: string): string =>
  `\\s*${word.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)}\\s*`;

const spelling = (...words: readonly string[]): string => `^(${words.map(inAnyCase).join('|')})$`;

export const word = (...words: readonly string[]): Schema => ({
  type: 'string',
  pattern: spelling(...words),
});

/** Holds unless the dotted key has a value that does not fit. */
export const ifGiven = (dotted: string, fits: Schema): Schema =>
  dotted.split('.').reduceRight(
    (inner: Schema, key) => ({
      if: { type: 'object' },
      then: { type: 'object', patternProperties: { [spelling(key)]: any(NULL, inner) } },
    }),
    fits,
  );

/** The dotted key has a value, and that value fits. */
export const has = (dotted: string, fits?: Schema): Schema =>
  not(ifGiven(dotted, fits ? not(fits) : NULL));

export const lacks = (dotted: string): Schema => ifGiven(dotted, NULL);

export const is = (dotted: string, ...words: string[]): Schema => has(dotted, word(...words));

export const someItem = (fits: Schema): Schema => ({ type: 'array', contains: fits });

/** Refuses what meets every one of the conditions. An editor shows the `reason`. */
export const never = (reason: string, ...conditions: Schema[]): Schema => ({
  description: reason,
  not: all(...conditions),
});
