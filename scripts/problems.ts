/**
 * Makes problems/problems.json and its tables from problems/definitions.yaml. Arguments name the
 * problems to value, and the others stay as they are. Finished runs are kept until --anew is given.
 */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { parseYaml, savedWork } from '@gmxb/files';
import {
  BUILT_IN_TABLES,
  validateScenario,
  withImplied,
  withOverrides,
  type Scenario,
} from '@gmxb/model';
import { showError, toError, withError } from '@gmxb/report';
import {
  fairFee,
  familyOf,
  greeks,
  price,
  problems,
  type Evidence,
  type Problem,
} from '@gmxb/workbench';
import { root } from './install.js';
import { problemFiles } from './problem-files.ts';

interface Definition extends Pick<Problem, 'id' | 'title' | 'description' | 'published'> {
  readonly tags?: readonly string[];
  readonly base: string;
  readonly set?: Record<string, unknown>;
  /** Each method's tolerance for the value. */
  readonly by: Readonly<Record<string, number>>;
  readonly without?: readonly Quantity[];
}

/** A stated error is an estimate, and others will be judged by these values. So the sharpest run's is doubled. */
const MARGIN = 2;
const LARGEST_ERROR = 0.002;

/** A fee or a delta takes several solves, so each of those is looser than the value's. */
const RUNS = {
  value: (scenario: Scenario, method: string, tolerance: number) =>
    price(scenario, { method, tolerance }),
  async fee(scenario: Scenario, method: string, tolerance: number) {
    const { fee, error } = await fairFee(scenario, { method, tolerance: tolerance / 50 });
    return { value: fee, error };
  },
  async delta(scenario: Scenario, method: string, tolerance: number) {
    const options = { method, tolerance: Math.max(5 * tolerance, 0.001), rhoByPoint: false };
    const { delta, errors } = await greeks(scenario, options);
    return { value: delta, error: errors.delta };
  },
};
type Quantity = keyof typeof RUNS;

const { values: flags, positionals: named } = parseArgs({
  options: { anew: { type: 'boolean' } },
  allowPositionals: true,
});
const savedPath = join(root, 'node_modules', '.cache', 'problem-work');
if (flags.anew) rmSync(savedPath, { recursive: true, force: true });
const saved = await savedWork(savedPath, 'problems');

const source = join(root, 'problems', 'definitions.yaml');
const set = parseYaml(readFileSync(source, 'utf8'), source) as {
  version: number;
  bases: Record<string, unknown>;
  problems: Definition[];
};

function scenarioOf({ base, set: changes = {} }: Definition): Scenario {
  const scenario = withImplied(validateScenario(withOverrides(set.bases[base], changes)));
  const tables: Record<string, unknown> = BUILT_IN_TABLES;
  return JSON.parse(JSON.stringify(scenario), (key, value: unknown) =>
    key === 'mortality' && typeof value === 'string' ? (tables[value] ?? value) : value,
  ) as Scenario;
}

function tagsOf({ contract, holder: { behaviour }, market: { fund, rate }, state }: Scenario) {
  return [
    contract.type,
    typeof behaviour !== 'string' ? 'assumed' : behaviour === 'static' ? behaviour : 'optimal',
    fund.model,
    typeof rate !== 'number' && ('model' in rate ? rate.model : 'curve'),
    'withdrawalsPerYear' in contract &&
      contract.withdrawalsPerYear === 'continuous' &&
      'continuous',
    state && 'in-force',
  ].filter((tag) => typeof tag === 'string');
}

/** To the digits that its error allows. The error covers that rounding. */
function rounded({ value, error }: Omit<Evidence, 'method'>): Omit<Evidence, 'method'> {
  const short = Number(toError(value, error));
  return { value: short, error: Number(showError(error + Math.abs(short - value))) };
}

async function run(quantity: Quantity, ...input: Parameters<typeof RUNS.value>): Promise<Evidence> {
  const key = JSON.stringify([quantity, input]);
  const [, method] = input;
  let result = (await saved.load(key)) as Evidence | undefined;
  const [started, kept] = [process.cpuUsage(), !!result];
  if (!result) {
    result = { method, ...rounded(await RUNS[quantity](...input)) };
    await saved.save(key, result);
  }
  const time = kept ? 'kept' : `${(process.cpuUsage(started).user / 1e6).toFixed(1)} s`;
  console.log(`  ${quantity} by ${method}: ${withError(result.value, result.error)}, ${time}`);
  return result;
}

const agree = (a: Omit<Evidence, 'method'>, b: typeof a): boolean =>
  Math.abs(a.value - b.value) <= a.error + b.error;

async function confirmed(quantity: Quantity, scenario: Scenario, by: Definition['by']) {
  const evidence: Evidence[] = [];
  const families = new Set<string>();
  for (const [method, tolerance] of Object.entries(by)) {
    if (quantity !== 'value' && families.has(familyOf(method))) continue;
    evidence.push(await run(quantity, scenario, method, tolerance));
    families.add(familyOf(method));
  }
  if (families.size < 2) throw new Error(`its ${quantity} has only one family of methods.`);
  if (!evidence.every((a) => evidence.every((b) => agree(a, b))))
    throw new Error(`the methods disagree on its ${quantity}.`);
  const { value, error } = evidence.reduce((a, b) => (b.error < a.error ? b : a));
  return { ...rounded({ value, error: MARGIN * error }), evidence };
}

async function problemOf(definition: Definition, earlier?: Problem): Promise<Problem> {
  const { id, title, description, tags = [], published, by, without = [] } = definition;
  const scenario = scenarioOf(definition);
  const words = { id, title, description, tags: [...tags, ...tagsOf(scenario)] };
  const same = earlier && isDeepStrictEqual(earlier.scenario, scenario) ? earlier : undefined;
  if (same && named.length > 0 && !named.includes(id)) return { ...same, ...words, published };

  console.log(id);
  let best = await confirmed('value', scenario, by);
  if (same && !agree(same, best)) throw new Error('its value contradicts the one in the file.');
  if (same && same.error < best.error)
    best = { value: same.value, error: same.error, evidence: [...same.evidence] };
  if (best.error > LARGEST_ERROR) throw new Error(`its error is above ${LARGEST_ERROR}.`);
  const further: Record<string, unknown> = {};
  for (const key of ['fee', 'delta'] as const) {
    if (without.includes(key)) continue;
    const { value, error, evidence } = await confirmed(key, scenario, by);
    Object.assign(further, { [key]: value, [`${key}Error`]: error, [`${key}Evidence`]: evidence });
  }
  return { ...words, ...best, ...further, published, scenario };
}

const unknown = named.find((name) => !set.problems.some(({ id }) => id === name));
if (unknown) throw new Error(`${source} has no problem "${unknown}".`);
const made = new Map(problems().problems.map((problem) => [problem.id, problem]));
for (const definition of set.problems) {
  const { id } = definition;
  if (named.length > 0 && !named.includes(id) && !made.has(id)) continue;
  try {
    made.set(id, await problemOf(definition, made.get(id)));
  } catch (error) {
    console.error(`FAULT in ${id}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
const files = await problemFiles({
  version: set.version,
  problems: set.problems.flatMap(({ id }) => made.get(id) ?? []),
});
for (const [path, text] of Object.entries(files)) writeFileSync(path, text);
