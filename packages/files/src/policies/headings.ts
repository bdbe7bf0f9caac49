/** What the headings of a policy extract mean. Each pattern matches a heading as `compact` gives it. */
import { InputError, suggest } from '@gmxb/model';
import { currencyIn } from '../sheets/numbers.ts';
import { compact } from '../table/index.ts';

const POLICY = '(policy|pol|contract|certificate|cert)';
const NOW = '(current|curr|total)?';
const SPOUSE =
  '(spouses?|spousal|partner|joint(life|annuitant|owner)?|second(ary)?(life|annuitant)|life2)';
const HEADINGS = {
  id: `id|${POLICY}(id|no|nr|nbr|num|number|ref|reference|code|key)?|(modelpoint|mp|record)(id|no|number)?|(vertrags?|policen?|versicherungsschein)(nr|nummer)|n(o|umero)?(de)?(police|contrat)`,
  age: 'age|(issue|iss|entry|purchase)age|age(at)?(issue|entry|inception|purchase|commencement)|eintrittsalter|agealasouscription',
  time: `time|(${POLICY}|elapsed)?(duration|dur)(if|inforce)?|(time|years|yrs|months|mths)(if|inforce|elapsed|sinceissue)|elapsed(time|years|months)`,
  account: `account|${NOW}(av|fv|(account|acct|acc|fund|contract|policy|accumulation)(value|val|balance|bal))|fondsguthaben|fondswert|vertragsguthaben`,
  benefitBase: `${NOW}(glwb|gmwb|gwb|rider)?(bb|(benefit|ben|guarantee|guaranteed|income|withdrawal|withdrawalbenefit|glwb|gmwb)base)|guaranteedwithdrawalbalance|garantiebasis`,
  sex: '(policyholder|holder|insured|annuitant|owner)?(sex|gender)(code|cd|mf)?|mf|geschlecht|sexe',
  count: `count|${POLICY}(count|cnt)|(number|num|no|nbr|n)(of)?(policies|pols|contracts)(if|inforce)?|policies(if|inforce)?|anzahl`,
  incomeStart: 'incomestart(time)?',
  deathBase: `${NOW}((death(benefit|ben|guarantee)?|gmdb|db)(benefit)?base|guaranteeddeathbenefit)|todesfallbasis`,
  alive: 'alive|(who(is)?|lives)alive',
  spouseAge: `${SPOUSE}((issue|iss|entry)?age|age(at)?(issue|entry))|(issue|entry)?age(of)?${SPOUSE}`,
  spouseSex: `${SPOUSE}(sex|gender)(code|cd|mf)?|(sex|gender)(of)?${SPOUSE}`,
  issueYear: `${POLICY}?(issue|iss|inception|entry)(year|yr)|yearof(issue|entry|inception)|beginnjahr`,
  product: `(product|prod|plan|(living|death)?(rider|guarantee|benefit)|gmxb)(type|name|code|cd|kind)?|${POLICY}?type|typeof(product|rider|guarantee|benefit|${POLICY})|produ(kt|it)|tarif`,
  birthDate:
    '(policyholder|holder|insured|annuitant|owner)?(dob|birth(date|dt|day)|dateofbirth)|born|geburtsdatum|date(de)?naissance',
  issueDate: `${POLICY}?(issue|iss|inception|commencement|entry)(date|dt)|${POLICY}(start|effective)?date|dateof(issue|entry|inception|commencement)|doi|issued|(vertrags|versicherungs)?beginn|datedeffet`,
};

type Field = keyof typeof HEADINGS;
const FIELDS = Object.keys(HEADINGS) as Field[];
export const REQUIRED: readonly Field[] = ['id', 'age', 'time', 'account', 'benefitBase'];

export const AMOUNTS: readonly string[] = ['account', 'benefitBase', 'deathBase'];

const PATTERNS = FIELDS.map((field) => new RegExp(`^(${HEADINGS[field]})$`));
const YEARS_OR_MONTHS = /(in)?(years?|yrs?|y|months?|mths?|mos?|m)$/;

const isScenarioKey = (heading: string): boolean => /^(contract|holder|market)\.\S/i.test(heading);

const fieldNamed = (name: string): Field | undefined =>
  FIELDS.find((_, i) => PATTERNS[i].test(name));

/** A heading may add a unit that leaves no doubt: a currency, years, or months for the time. */
function fieldOf(heading: string): Field | undefined {
  if (heading.length > 80 || isScenarioKey(heading)) return undefined;
  if (/^state\./i.test(heading)) return fieldOf(heading.slice('state.'.length));
  const name = compact(heading.replace(/^#\s*(?=of|pol)/i, 'no').replace(/(?<=\w)\s*#$/, 'no'));
  const field = fieldNamed(name);
  if (field) return field;
  const amount = fieldNamed(
    compact(heading.replace(currencyIn(heading) ?? '', '')).replace(/(in|amount|amt)$/, ''),
  );
  if (amount && AMOUNTS.includes(amount)) return amount;
  const period = fieldNamed(name.replace(YEARS_OR_MONTHS, ''));
  if (period === 'time' || ((period === 'age' || period === 'spouseAge') && !isInMonths(heading)))
    return period;
  const date = fieldNamed(name.replace(/(yyyymmdd|ddmmyyyy|mmddyyyy)$/, ''));
  return date === 'birthDate' || date === 'issueDate' ? date : undefined;
}

export function meaningOf(heading: string): { field: string } | undefined {
  const field = isScenarioKey(heading) ? heading : fieldOf(heading);
  return field ? { field } : undefined;
}

/** With each field under its own name. */
export function checkedMap(map: Readonly<Record<string, string>> = {}) {
  const entries = Object.entries(map).map(([name, heading]) => {
    const key = meaningOf(name)?.field;
    if (key) return [key, heading.trim()] as const;
    throw new InputError(
      `--map: "${name}" is neither a field nor a scenario key. ${suggest(name, FIELDS)}`,
    );
  });
  return Object.fromEntries(entries);
}

export const isInMonths = (heading: string): boolean =>
  /month|monat|mois|(mths?|mos?|(time|duration|dur|if|inforce)m)$/.test(compact(heading));

/** Headings that look like a field and are not, with the reason. */
const LOOKALIKES: readonly (readonly [Field, RegExp, string])[] = [
  [
    'age',
    /^(attained|att|current|curr)age|^age(attained|now|atval)/,
    'is the age now, not at issue',
  ],
  ['time', /^(policy|pol)(year|yr)$/, 'may count from 1, and time counts from 0'],
  ['time', /days$/, 'is in days, not years'],
  ['account', /^(account|fund|av).*(000s?|thousands|millions)$/, 'is not in single units'],
  ['benefitBase', /^(benefit|bb).*(000s?|thousands|millions)$/, 'is not in single units'],
];

export function doubtAbout(field: string, heading: string): string | undefined {
  const found = LOOKALIKES.find(
    ([like, pattern]) => like === field && pattern.test(compact(heading)),
  );
  return found && `"${heading}" ${found[2]}.`;
}
