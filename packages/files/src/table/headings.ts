/** In lower case, without accents, and with spaces for underscores: "zeroRate_%" is "zero rate %". */
export const words = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .replace(/[_\s]+/g, ' ')
    .trim()
    .toLowerCase();

/** Only letters, digits and %, so that "Benefit base", "benefit_base" and "benefitBase" are one name. */
export const compact = (text: string): string => words(text).replace(/[^\p{L}\d%]/gu, '');
