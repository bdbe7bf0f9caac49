/** What a form is filled with when it is chosen: by its name in the menu, or by "key: name". A model has its own typical values. */
const bySex = { male: 'dav2004r-male', female: 'dav2004r-female' };

export const STARTING_VALUES: Readonly<Record<string, unknown>> = {
  'a number': 1,
  'from a file': { file: 'rates.csv' },

  glwb: { withdrawalRate: '5%' },
  gmwb: { withdrawalRate: '10%' },
  gmab: { term: 10 },
  gmdb: { rollUp: '4%', growthUntilAge: 80 },
  gmib: { term: 10, annuityRate: '6%' },
  'deathGuarantee: own settings': { rollUp: '0%' },
  'accumulation: own settings': { years: 10 },
  'state: own settings': { time: 1, account: 100, benefitBase: 100 },

  'spouse: own settings': { age: 62, mortality: 'dav2004r-female' },
  gompertz: { mode: 88, dispersion: 10 },
  'a table of rates': { firstAge: 0, q: Array<number>(120).fill(0.02) },
  'mortality: one for each sex': bySex,
  'improvement: one for each sex': { male: 'dav2004r', female: 'dav2004r' },
  'one rate': { rate: '1%', baseYear: 2020 },
  'a scale of rates': { baseYear: 2020, firstAge: 0, rates: Array<number>(120).fill(0.01) },
  assumed: { startYear: 1, lapse: '3%' },
  'dynamicLapse: own settings': { sensitivity: 1.25 },

  'rate: a number': '4%',
  'a yield curve': {
    curve: [
      { time: 1, rate: '3%' },
      { time: 10, rate: '4%' },
    ],
  },
};
