/**
 * The rules between keys that a JSON Schema can state. Like gmxb, they read keys and words in any
 * letter case, and null as absent. The checks in packages/model decide what is valid, and
 * test/schemas.test.ts holds these to them.
 */
import { HIGHEST_FEE } from '@gmxb/model';

export type Schema = object;

export const NULL = { type: 'null' };

export const not = (schema: Schema): Schema => ({ not: schema });
const all = (...schemas: Schema[]): Schema => ({ allOf: schemas });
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

const lacks = (dotted: string): Schema => ifGiven(dotted, NULL);

const is = (dotted: string, ...words: string[]): Schema => has(dotted, word(...words));

export const someItem = (fits: Schema): Schema => ({ type: 'array', contains: fits });

/** Refuses what meets every one of the conditions. An editor shows the `reason`. */
const never = (reason: string, ...conditions: Schema[]): Schema => ({
  description: reason,
  not: all(...conditions),
});

const [SECTION, LIST] = [{ type: 'object' }, { type: 'array' }];
const above = (limit: number): Schema => ({ type: 'number', exclusiveMinimum: limit });
const upTo = (limit: number): Schema => ({ type: 'number', maximum: limit });
const typeIs = (...types: string[]): Schema => is('contract.type', ...types);
const immortal = (life: string): Schema =>
  any(lacks(`${life}.mortality`), is(`${life}.mortality`, 'none'));

const bySex = (key: string): Schema => any(is(key, 'dav2004r'), has(`${key}.male`));

/** Until a life has a sex, its own or that of a named table, rates by sex are not checked. */
const hasTable = (life: string): Schema =>
  any(
    has(`${life}.sex`),
    all(
      not(bySex(`${life}.mortality`)),
      any(not(bySex(`${life}.improvement`)), has(`${life}.mortality`, not(SECTION))),
    ),
  );

function lifeRules(life: string): Schema[] {
  const improved = has(`${life}.improvement`, not(word('none')));
  const inPair = (sex: string): Schema => is(`${life}.mortality.${sex}`, 'none');
  const hasBuiltIn = (sex: string): Schema => is(`${life}.mortality`, `dav2004r-${sex}`);
  const noDeaths = immortal(life);
  return [
    never(
      'Mortality needs an age.',
      not(any(noDeaths, inPair('male'), inPair('female'))),
      hasTable(life),
      lacks(`${life}.age`),
    ),
    never(
      'Improvement needs an issueYear.',
      improved,
      lacks(`${life}.issueYear`),
      lacks('holder.issueYear'),
    ),
    never(
      'There are no deaths to change.',
      noDeaths,
      any(improved, has(`${life}.mortalityMultiple`)),
    ),
    never('Each of two lives needs mortality.', has('holder.spouse'), noDeaths),
    never('The table is of the other sex.', is(`${life}.sex`, 'male'), hasBuiltIn('female')),
    never('The table is of the other sex.', is(`${life}.sex`, 'female'), hasBuiltIn('male')),
    ...['', '.male', '.female'].map((part) => {
      const scale = `${life}.improvement${part}`;
      return never(
        'Rates by year need a firstYear.',
        has(`${scale}.rates`, someItem(LIST)),
        lacks(`${scale}.firstYear`),
      );
    }),
  ];
}

const lifeAnnuity = all(typeIs('gmib'), lacks('contract.annuityFactor'));
const optimal = any(lacks('holder.behaviour'), is('holder.behaviour', 'optimal'));
const shifted = someItem(has('rateShift', { type: 'number', not: { const: 0 } }));
const CONTRACT_RULES = [
  never(
    'This benefit needs mortality.',
    any(typeIs('glwb', 'gmdb'), lifeAnnuity),
    immortal('holder'),
  ),
  never(
    'Where regimes shift the rate, give annuityFactor.',
    lifeAnnuity,
    has('market.fund.regimes', shifted),
  ),
  never(
    'Rates by year need accumulation.',
    has('contract.withdrawalRate', someItem(not(SECTION))),
    lacks('contract.accumulation'),
  ),
  never(
    'growthUntilAge needs an age.',
    any(has('contract.growthUntilAge'), has('contract.deathGuarantee.growthUntilAge')),
    lacks('holder.age'),
  ),
  never(
    'A GMWB holder is optimal or static.',
    typeIs('gmwb'),
    has('holder.behaviour', not(word('optimal', 'static'))),
  ),
  never(
    'A GMWB lasts 100 years at most.',
    typeIs('gmwb'),
    lacks('contract.term'),
    has('contract.withdrawalRate', { type: 'number', exclusiveMaximum: 0.01 }),
  ),
  never(
    'A reset needs withdrawals on dates.',
    has('contract.reset', { const: true }),
    is('contract.withdrawalsPerYear', 'continuous'),
    optimal,
  ),
  never(
    'This contract has no withdrawals.',
    typeIs('gmab', 'gmdb', 'gmib'),
    any(
      is('holder.behaviour', 'no-surrender', 'no-deferral'),
      has('holder.behaviour.startYear', above(1)),
    ),
  ),
];

const locksRate = any(
  has('contract.accumulation'),
  has('contract.withdrawalRate', someItem(SECTION)),
);
const STATE_RULES = [
  never('There is no spouse.', is('state.alive', 'both', 'spouse'), lacks('holder.spouse')),
  never(
    'incomeStart needs accumulation or rates by age.',
    has('state.incomeStart'),
    not(locksRate),
  ),
  never('A benefit base is positive.', not(typeIs('gmwb')), has('state.benefitBase', upTo(0))),
  never(
    'A death guarantee in force needs a deathBase.',
    has('contract.deathGuarantee'),
    has('state.time', above(0)),
    lacks('state.deathBase'),
  ),
];

const par = is('market.rate.kind', 'par');
const [initial, curve, file] = ['initial', 'curve', 'file'].map((key) => has(`market.rate.${key}`));
const coupons = has('market.rate.couponsPerYear');
const MARKET_RULES = [
  never(
    'Give one of initial, curve and file.',
    is('market.rate.model', 'hull-white'),
    not({ oneOf: [initial, curve, file] }),
  ),
  never('initial is continuously compounded.', initial, is('market.rate.compounding', 'annual')),
  never('kind applies only to a curve.', initial, has('market.rate.kind')),
  never('Par yields need couponsPerYear.', curve, par, not(coupons)),
  never('couponsPerYear applies only to par yields.', not(file), coupons, not(par)),
  never(
    'Regimes need a constant rate or a curve.',
    has('market.fund.regimes'),
    any(is('market.rate.model', 'cir'), has('market.rate.volatility', above(1e-12))),
  ),
];

export const SCENARIO_RULES = [
  ...['holder', 'holder.spouse'].flatMap(lifeRules),
  ...CONTRACT_RULES,
  ...STATE_RULES,
  ...MARKET_RULES,
];

const someCell = (...conditions: Schema[]): Schema => has('cells', someItem(all(...conditions)));
const [isFee, tooHigh] = [is('quantity', 'fee'), above(HIGHEST_FEE)];

export const SUITE_RULES = [
  never(
    'A cell needs a tolerance, here or at the top.',
    someCell(lacks('tolerance')),
    lacks('tolerance'),
  ),
  never(
    'A fee and its tolerance are decimals.',
    any(
      someCell(isFee, any(has('published', tooHigh), has('tolerance', tooHigh))),
      all(someCell(isFee, lacks('tolerance')), has('tolerance', tooHigh)),
    ),
  ),
];
