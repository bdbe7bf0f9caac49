/** What headings and labels say, in English, German and French. */
import type { Sex } from '@gmxb/model';
import { AN_IMPROVEMENT_SCALE } from '../rates.ts';
import type { Kind } from '../reading.ts';

/** In lower case, without accents, and with underscores as spaces. */
export const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .replace(/[_\s]+/g, ' ')
    .trim()
    .toLowerCase();

const AGE_LABEL =
  /^(?:ages? |alter )?\[?(>=?|≥)? ?(\d{1,3})(?:[.,]0+)?\]? ?(?:years?|yrs?|jahren?|jahr|ans?)? ?(?:(?:[-–—]|to|bis(?: unter)?|a) ?(\d{1,3}))? ?(\+|(?:and|or|&|und|u\.|oder|et|ou) (?:over|older|above|up|more|alter|mehr|plus|\+)|plus)? ?(?:years?|jahren?|ans?)? ?\*?$/;

/** The first age of a label such as 65, "65 Jahre", "65–66" or "100 and over". NaN if it is none. */
export function ageIn(cell = ''): number {
  if (/^\d{1,3}$/.test(cell)) return Number(cell);
  if (cell.length > 40 || /^0[.,]0*[1-9]/.test(cell)) return NaN;
  const text = plain(cell);
  if (/^(<|under|less than|unter|moins d[e']) ?(1|un)( \w+)?$/.test(text)) return 0;
  return Number(AGE_LABEL.exec(text)?.[2] ?? NaN);
}

export const isAgeRange = (cell: string): boolean => AGE_LABEL.exec(plain(cell))?.[3] !== undefined;

export const isAgeHeading = (text: string): boolean =>
  text.length < 60 &&
  /^((attained|issue|entry|exact|vollendetes|erreichtes) ?)?(ages?|(eintritts|lebens)?alter(sjahre?|sgruppe)?|edad|[xy]|\[x\]|anb|alb)\b(?!.specific)/.test(
    plain(text),
  ) &&
  Number.isNaN(ageIn(text));

export const isYearHeading = (text: string): boolean =>
  /^(calendar ?|birth ?|kalender|geburts)?(years?|jahr|annee|period|periode|cohort|time)( of birth)?$/.test(
    plain(text),
  );

export const isSexHeading = (text: string): boolean =>
  /^(sex|sexe|gender|geschlecht)$/.test(plain(text));

/** A calendar year or a span of them, as in 2021, "2018-2020" or "2022/24". */
export const periodIn = (text: string): string | undefined =>
  /(?<![\d.,])(1[789]|2[01])\d\d( ?[-–/] ?\d{2,4})?(?![\d.,]?\d)/.exec(text)?.[0];

/** The one sex that a text names. A lone letter counts only in a heading or a cell of a few letters. */
export function sexIn(text: string): Sex | undefined {
  const words = plain(text);
  const letter = /^(?:[qplm] ?\(?x?\)?[ .])?\(?([mhfw])\)?(?:[ .][qplm]x)?$/.exec(words)?.[1];
  if (letter) return 'mh'.includes(letter) ? 'male' : 'female';
  const male = /\b(males?|m[ae]n|mann|ma?e?nner|mae?nnlich\w*|hommes?|masculin)\b/.test(words);
  const female = /\b(females?|wom[ae]n|frau(en)?|weiblich\w*|femmes?|feminin)\b/.test(words);
  if (male === female || /unisex|blend|\d ?% ?(fe)?male/.test(words)) return undefined;
  return male ? 'male' : 'female';
}

/** `survival` may be for one year or from the first age. `other` says what is not mortality. */
export type Meaning = Kind | 'survival' | { readonly other: string };

const symbol = (letter: string): RegExp =>
  new RegExp(`(^|[^a-z])n? ?${letter} ?[([]?[xy](?![a-z])|^(\\d+ ?[*x]? ?)?${letter}(?![a-z])`);

/** The first that matches holds, so symbols and narrow phrases come before broad words. */
const MEANINGS: readonly (readonly [RegExp, Meaning])[] = [
  [
    /^(?!.*\b(with|without|incl\w*|projected|mit|ohne|avec)\b).*(\bscale\b|improvement|trend|amelioration|verbesserung)/,
    { other: AN_IMPROVEMENT_SCALE },
  ],
  [
    /standard error|std|confidence|\bci\b|variance|standardfehler|ecart.type/,
    { other: 'measures of error' },
  ],
  [/lapse|surrender|withdrawal|storno|rachat|turnover/, { other: 'lapse rates' }],
  [/marriage|heirat|mariage|divorce/, { other: 'marriage or divorce rates' }],
  [/fertility|birth rate|fecondite|geburten/, { other: 'birth rates' }],
  [
    /incidence|morbidity|disability rate|invalidisierung|retirement rate/,
    { other: 'rates of disability or retirement' },
  ],
  [symbol('q'), 'q'],
  [symbol('p'), 'p'],
  [/\bt ?p ?x\b|\bs ?\(?x\b|cumulative surviv|survival (function|curve)/, 'survivors'],
  [/force|hazard|intensit|\bmu ?x?\b|μ|instantane/, 'force'],
  [/central|zentral|sterbeziffer|(^|[^a-z])n? ?m ?\(?x\b/, 'central rate'],
  [/expecta|erwartung|esperance|\be[°o0]? ?\(?[xy]\b/, { other: 'life expectancies' }],
  [/person.years|years lived|lebte jahre|lebende jahre|\bt ?\(?x\b/, { other: 'years lived' }],
  [symbol('l'), 'survivors'],
  [/survivors|number surviving|survivants|lebende\b|alive|living|^lives$/, 'survivors'],
  [/surviv|uberleben|survie/, 'survival'],
  [
    /^(?=.*(death|dying|deces|sterbe|tod))(?=.*(prob|rate|wahrsch|\bper\b|\bpour\b|\bje\b|%|‰))|mortalit|sterblichkeit|quotient/,
    'q',
  ],
  [/\bn?d ?\(?[xy]\b|deaths|dying|gestorbene|sterbefalle|deces/, { other: 'numbers of deaths' }],
  [/exposure|population$|bevolkerung$|effectif/, { other: 'numbers of people' }],
  [/\bn?a ?\(?x\b|annuity (factor|value)|barwert/, { other: 'annuity values or parts of a year' }],
  [/premium|salary|interest|discount|factor|faktor/, { other: 'amounts or factors' }],
];

export function meaningOf(text: string): Meaning | undefined {
  const words = plain(text);
  return MEANINGS.find(([pattern]) => pattern.test(words))?.[1];
}

/** What a heading says its rates are per. */
export function scaleIn(text: string): number | undefined {
  const words = plain(text).replace(/(?<=\d)[,.' ](?=000)/g, '');
  const power = /10 ?\^ ?([2-6])/.exec(words)?.[1];
  const stated =
    /(?<![\d.,])10{3,6}(?!\d)|(?<=(per|pour|je|pro|[x*/]) ?)100(?!\d)|^100(?= ?\*? ?q)/.exec(words);
  if (power ?? stated) return power ? 10 ** Number(power) : Number(stated?.[0]);
  if (/100 ?k\b|hundred thousand|cent mille|hunderttausend/.test(words)) return 1e5;
  if (/10 ?k\b|ten thousand|dix mille|zehntausend|‱|basis points|\bbps?\b/.test(words)) return 1e4;
  if (/thousand|mille|per ?mil\b|tausend|‰|\b1k\b/.test(words)) return 1000;
  return /%|per ?cent|prozent|pour ?cent|hundred|\bpct\b/.test(words) ? 100 : undefined;
}
