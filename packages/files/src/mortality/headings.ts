/** What headings and labels say, in English, German and French. */
import { InputError, type Sex } from '@gmxb/model';
import { words } from '../table/index.ts';

const AGE =
  'ages?|(?:eintritts|lebens)?alter(?:sjahre?|sgruppe)?|edad|eta|idade|leeftijd|alder|wiek|vek';
/** A unit or "and over" may be in any language. A lone Latin letter may be a slip, as in 7O. */
const UNIT = String.raw`(?![b-ik-xz]$)(?:[ -]?\(?[\p{L}+&][\p{L}+&. -]*\)?)?`;
const AGE_LABEL = new RegExp(
  String.raw`^(?:(?:${AGE}) |y(?: ge)?|[^\P{L}a-z]+ ?)?\[?(?:[<>]=|[>≥≤])? ?(\d{1,3})(?:[.,]0+)?\]?${UNIT}(?: ?(?:[-–—~〜]|to|bis(?: unter)?|a) ?(\d{1,3})${UNIT})? ?\*?$`,
  'u',
);
const NOT_YEARS = new RegExp(
  String.raw`month|monat|mois|mes|мес|week|woche|semain|day|tag|jour|[月週日]|${words('개월')}|\b[qp]x?\b`,
);

/** The first age of a label such as 65, "65 Jahre", "65세", "65–66" or "100 and over". NaN if it is none. */
export function ageIn(cell = ''): number {
  if (/^\d{1,3}$/.test(cell)) return Number(cell);
  if (cell.length > 40 || /^0[.,]0*[1-9]/.test(cell)) return NaN;
  const text = words(cell);
  if (/^(<|under|less than|y lt|unter|moins d[e']) ?(1|un)( \w+)?$/.test(text)) return 0;
  return NOT_YEARS.test(text) ? NaN : Number(AGE_LABEL.exec(text)?.[1]);
}

export const isAgeRange = (cell = ''): boolean => AGE_LABEL.exec(words(cell))?.[2] !== undefined;

const AGE_HEADING = new RegExp(
  String.raw`^((attained|issue|entry|exact|vollendetes|erreichtes) ?)?(${AGE}|[xy]|\[x\]|anb|alb)\b(?!.specific)`,
);
export const isAgeHeading = (text: string): boolean =>
  text.length < 60 && AGE_HEADING.test(words(text)) && Number.isNaN(ageIn(text));

const BIRTH =
  /years? of birth|birth.?(year|cohort|date)|\bborn\b|\byob|^b\. ?\d|geburtsjahr|jahrgang|naissance|nacimiento|nascita|nascimento|geboorte|\b(by|par|and|et) (cohorte?|generation)s?\b(?! effect)/;
const HINT_OF_BIRTH = /birth|\bdob\b|\b(?<!period.)(cohorte?|kohorte|generation)s?\b(?! effect)/;

export const isYearHeading = (text: string): boolean =>
  [/^(calendar ?|kalender)?(years?|jahr|annee|period|periode|time)$/, BIRTH, HINT_OF_BIRTH].some(
    (pattern) => pattern.test(words(text)),
  );

export type Years = 'calendar' | 'birth';

/** What a table's years are. The nearest text that speaks of it decides, and in prose a hint only casts doubt. */
export function yearsIn(
  headings: readonly string[],
  prose: readonly string[],
): Years | 'either' | undefined {
  const said = [...headings, ...prose].map(words).map((text, i) => {
    if (/calendar|kalenderjahr|annee civile/.test(text))
      return BIRTH.test(text) ? 'either' : 'calendar';
    if (BIRTH.test(text)) return 'birth';
    if (!HINT_OF_BIRTH.test(text)) return undefined;
    return i < headings.length ? 'birth' : 'either';
  });
  return said.find((each) => each && each !== 'either') ?? said.find(Boolean);
}

/** A calendar year or a span of them, as in 2021, "2018-2020" or "2022/24". */
export const periodIn = (text: string): string | undefined =>
  /(?<![\d.,])(1[789]|2[01])\d\d( ?[-–/] ?\d{2,4})?(?![\d.,]?\d)/.exec(text)?.[0];

/** The one sex that a text names. A lone letter counts only in a heading or a cell of a few letters. */
export function sexIn(text: string): Sex | undefined {
  const said = words(text);
  const letter = /^(?:[qplm] ?\(?x?\)?[ .])?\(?([mhfw])\)?(?:[ .][qplm]x)?$/.exec(said)?.[1];
  if (letter) return 'mh'.includes(letter) ? 'male' : 'female';
  const male = /\b(males?|m[ae]n|mann|ma?e?nner|mae?nnlich\w*|hommes?|masculin)\b/.test(said);
  const female = /\b(females?|wom[ae]n|frau(en)?|weiblich\w*|femmes?|feminin)\b/.test(said);
  if (male === female || /unisex|blend|\d ?% ?(fe)?male/.test(said)) return undefined;
  return male ? 'male' : 'female';
}

/** The names of a series, by which it can be chosen, with its sex if they do not show it. */
export const withSex = (names: readonly string[], sex?: Sex): readonly string[] =>
  sex && !names.some((name) => words(name).split(/\W/).includes(sex))
    ? [...names, `(${sex})`]
    : names;

export const AN_IMPROVEMENT_SCALE = 'an improvement scale';

/** What the numbers in a file are. */
export type Kind = 'q' | 'p' | 'survivors' | 'force' | 'central rate';

/** `survival` may be for one year or from the first age. `other` says what is not mortality. */
export type Meaning = Kind | 'survival' | { readonly other: string };

const symbol = (letter: string): RegExp =>
  new RegExp(`(^|[^a-z])n? ?${letter} ?[([]?[xy](?![a-z])|^(\\d+ ?[*x]? ?)?${letter}(?![a-z])`);

/** The first that matches holds, so symbols and narrow phrases come before broad words. */
const MEANINGS: readonly (readonly [RegExp, Meaning])[] = [
  [
    /monthly|quarterly|per (month|quarter|decade)|improvement (over|in|per) (\d+|five|ten) years/,
    { other: 'figures for a period other than a year' },
  ],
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
  const said = words(text);
  return MEANINGS.find(([pattern]) => pattern.test(said))?.[1];
}

export function notMortality(name: string, what: string): InputError {
  const wayOut =
    what === AN_IMPROVEMENT_SCALE
      ? ' A scale belongs under holder.improvement, as { file, baseYear }, or after --improvement in gmxb mortality.'
      : '';
  return new InputError(`${name} holds ${what}, not death probabilities.${wayOut}`);
}
