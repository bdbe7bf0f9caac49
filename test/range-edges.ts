/**
 * Inputs at the edges of every range. The keys and their ranges are read from the schema's own
 * refusals, so a new key or option is covered as soon as it exists.
 */
import { fields, validateScenario, withOverrides } from '@gmxb/model';
import { METHODS } from '@gmxb/workbench';
import fc from 'fast-check';
import { CIR, HESTON, KOU, MERTON, glwb, gmwb } from './scenarios.ts';

function refusal(attempt) {
  try {
    attempt();
    return '';
  } catch (error) {
    return error.message;
  }
}

/** The values to try for a key, given what it says to a value that it cannot read. */
function edgesIn(message) {
  const range = /expected a (whole )?number (from|above) (\S+?)(?:, up)? to (\S+?)\.(?:\s|$)/.exec(
    message,
  );
  if (range) {
    const [low, high] = [Number(range[3]), Number(range[4])];
    if (range[1]) return [low, low + 1, high];
    const inside = [
      low + Number.MIN_VALUE,
      low + 1e-15,
      low + 1e-8,
      low + 1e-3,
      high * (1 - 1e-9),
      high,
    ];
    return [...new Set(range[2] === 'from' ? [low, ...inside] : inside.filter((x) => x > low))];
  }
  if (message.includes('true or false')) return [true, false];
  return /The choices are (.*)\./.exec(message)?.[1].split(', ') ?? [];
}

const UNREADABLE = '?'.repeat(40);

/** Each dotted key under `path` that the scenario may have, with its edges. */
function keysOf(scenario, path) {
  const say = (key) =>
    refusal(() => validateScenario(withOverrides(scenario, { [key]: UNREADABLE })));
  const value = path.reduce((section, key) => section?.[key], scenario);
  if (!fields.isRecord(value)) return [[path.join('.'), edgesIn(say(path.join('.')))]];
  return edgesIn(say([...path, UNREADABLE].join('.')))
    .filter((key) => !['type', 'model', 'law'].includes(key))
    .flatMap((key) => keysOf(scenario, [...path, key]))
    .filter(([, edges]) => edges.length > 0);
}

const state = { time: 2.5, account: 80, benefitBase: 90 };
const CONTRACTS = [
  glwb({ 'holder.age': 100 }),
  glwb({ 'holder.age': 105, state, 'contract.accumulation': { years: 5 } }),
  glwb({
    'holder.age': 105,
    'holder.mortality': { law: 'gompertz', mode: 90, dispersion: 10 },
    'holder.behaviour': { lapse: 0.05, dynamicLapse: true },
  }),
  glwb({ 'holder.age': 105, 'holder.mortality': { law: 'dahl-moller' } }),
  ...[1, 'continuous'].flatMap((withdrawalsPerYear) =>
    ['static', 'optimal'].flatMap((behaviour) =>
      [null, state].map((position) =>
        gmwb({
          'contract.term': 5,
          'contract.withdrawalsPerYear': withdrawalsPerYear,
          'holder.behaviour': behaviour,
          state: position,
        }),
      ),
    ),
  ),
];
const MARKETS = [
  {},
  ...[MERTON, KOU, HESTON, { ...HESTON, model: 'three-halves' }, { ...HESTON, model: 'one' }].map(
    (fund) => ({ 'market.fund': fund }),
  ),
  { 'market.rate': CIR },
];

/** Each market on a lifelong and a fixed-term contract, and each contract on the plainest market. */
const BASES = [
  ...CONTRACTS.map((scenario) => ({
    scenario,
    sections: ['contract', 'holder', 'state', 'market'],
  })),
  ...MARKETS.flatMap((market) =>
    [CONTRACTS[0], CONTRACTS[4], CONTRACTS[8]].map((contract) => ({
      scenario: validateScenario(withOverrides(contract, market)),
      sections: ['market'],
    })),
  ),
].map(({ scenario, sections }) => ({
  scenario,
  keys: sections
    .filter((name) => name in scenario && scenario[name])
    .flatMap((name) => keysOf(scenario, [name])),
}));

const isValid = (scenario) => refusal(() => validateScenario(scenario)) === '';

/** Every valid scenario that has one key at an edge. */
export const singleEdges = () =>
  BASES.flatMap(({ scenario, keys }) =>
    keys.flatMap(([key, edges]) =>
      edges.map((edge) => ({
        changes: { [key]: edge },
        scenario: withOverrides(scenario, { [key]: edge }),
      })),
    ),
  ).filter(({ scenario }) => isValid(scenario));

/** Valid scenarios that have up to `most` keys at an edge. */
export const edgeScenarios = (most) =>
  fc
    .constantFrom(...BASES)
    .chain(({ scenario, keys }) =>
      fc
        .array(
          fc
            .constantFrom(...keys)
            .chain(([key, edges]) => fc.tuple(fc.constant(key), fc.constantFrom(...edges))),
          { minLength: 1, maxLength: most },
        )
        .map((entries) => Object.fromEntries(entries))
        .map((changes) => ({ changes, scenario: withOverrides(scenario, changes) })),
    )
    .filter(({ scenario }) => isValid(scenario));

/** Each option of each method at each of its edges, on the first scenario of this fund model that the method prices. */
export const optionEdges = (model) =>
  METHODS.flatMap((method) =>
    BASES.map(({ scenario }) => scenario)
      .filter((scenario) => scenario.market.fund.model === model && method.supports(scenario).ok)
      .slice(0, 1)
      .flatMap((scenario) =>
        Object.entries(method.options).flatMap(([key, { field }]) =>
          edgesIn(refusal(() => fields.read(field, UNREADABLE, key))).map((edge) => ({
            scenario,
            options: { method: method.name, [key]: edge },
          })),
        ),
      ),
  );
