/** Users' own solvers, behind the interface of ours. */
import {
  fields,
  messageOf,
  ownRulesOf,
  rulesOf,
  survivalOf,
  TIME_SLACK,
  withImplied,
  type Scenario,
} from '@gmxb/model';
import {
  GRID_TOLERANCES,
  missedTolerance,
  SolverFailure,
  startRun,
  Unsupported,
  type Pricer,
  type SolverOptions,
} from '@gmxb/pricer';
import { within } from './time-limit.ts';

/** A user's own method of valuation. `name` and `price` are all that it needs. */
export interface OwnMethod {
  /** What `method` or `--method` is set to. */
  readonly name: string;
  /** Whether it prices a scenario, and if not, why. Without this it is asked to price all. */
  supports?(scenario: Scenario): { readonly ok: boolean; readonly reason?: string };
  /** The value, and a bound on its distance from the true value. `scenario` has its defaults filled in. */
  price(scenario: Scenario, request: OwnRequest): Answer | Promise<Answer>;
}

export interface OwnRequest {
  /** The `error` to aim for, in the currency of the premium. */
  readonly tolerance: number;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** The probability of dying in each policy year from issue, for a holder alive at its start. */
  readonly deathRates: readonly number[];
  /** The caller's options that gmxb does not know, as they were given. */
  readonly options: Readonly<Record<string, unknown>>;
  /** For its random numbers, if the caller gave one. */
  readonly seed?: number | string;
  /** Asks for one grid, whatever the tolerance. Each level, from 0, should halve the steps. */
  readonly level?: number;
}

interface Priced {
  readonly value: number;
  /** `converge` does without it. */
  readonly error?: number;
  /** Its own time for this valuation, which then stands in place of the time to answer. */
  readonly seconds?: number;
  /** The value's slope in the account, with the benefit base fixed. */
  readonly delta?: number;
}

type Answer = Priced | { readonly unsupported: string };
type Given = SolverOptions & Partial<Pick<OwnRequest, 'options' | 'seed' | 'level'>>;

const LEVELS = { first: 0, last: 3, highest: 30 };
const OPTIONS = {
  seed: {
    field: fields.label.transform((text) => (/^-?\d{1,15}$/.test(text) ? +text : text)),
    help: 'a number or a word',
  },
  level: { field: fields.number({ min: 0, max: LEVELS.highest, whole: true }), help: 'one grid' },
  options: { field: fields.record(), help: 'any others' },
};

const NO_REASON = 'it gives no reason.';
const MORE_TIME = '--time-limit, or timeLimit in the library, allows more.';

function deathRatesOf(scenario: Scenario): number[] {
  const survival = survivalOf({ holder: scenario.holder });
  const periods = rulesOf(scenario).periods();
  const years = Math.ceil(periods[periods.length - 1].end - TIME_SLACK);
  return Array.from({ length: years }, (_, year) => 1 - survival(year, year + 1));
}

const wrong = (what: string, found: unknown, expected: string) => ({
  failure: `returned ${what}${fields.show(found)}; expected ${expected}.`,
});

/** The answer with nothing else in it, or else what is wrong with it. */
export function checkedAnswer(answer: unknown): Answer | { readonly failure: string } {
  if (!fields.isRecord(answer)) return wrong('', answer, '{ value, error }');
  const { value, error, seconds, delta, unsupported } = answer;
  if (unsupported !== undefined)
    return { unsupported: typeof unsupported === 'string' ? unsupported : NO_REASON };
  // Other languages write null for what they leave out.
  const numbers = Object.entries({ value, error, seconds, delta }).filter(
    ([key, number]) => key === 'value' || (number !== undefined && number !== null),
  );
  for (const [key, number] of numbers) {
    const signed = key === 'value' || key === 'delta';
    if (!Number.isFinite(number) || (!signed && (number as number) < 0))
      return wrong(`the ${key} `, number, `a finite number${signed ? '' : ', 0 or more'}`);
  }
  return Object.fromEntries(numbers) as object as Priced;
}

/** Asks `supports` and then `price`. A scenario is refused only when it is priced, since a program cannot be asked sooner. */
export function answerOf(
  method: OwnMethod,
  scenario: Scenario,
  request: OwnRequest,
): Answer | Promise<Answer> {
  const { ok, reason = NO_REASON } = method.supports?.(scenario) ?? { ok: true };
  return ok ? method.price(scenario, request) : { unsupported: reason };
}

/** An own method is handed a scenario, which has none of a plugin's code. */
export function withoutCode({ name, family }: Pricer, scenario: Scenario): string[] {
  const own = ownRulesOf(scenario);
  if (!own || family !== 'own') return [];
  return [
    `${name} was given only the names and keys of ${own}, and not the code. Its value is right only if it states the same rules itself.`,
  ];
}

export function ownPricer(method: OwnMethod, timeLimit: number): Pricer {
  const { name } = method;

  async function ask(scenario: Scenario, given: Given) {
    const run = startRun(pricer, scenario, given);
    const [{ options = {}, seed, level }, { tolerance }] = [given, run];
    const request = { tolerance, deathRates: deathRatesOf(scenario), options, seed, level };
    /** A solver that ignores its signal is not waited for. */
    async function answerUntil(signal: AbortSignal) {
      const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
      try {
        const asked = answerOf(method, withImplied(scenario), { ...request, signal });
        const answer = await Promise.race([stopped, asked]);
        signal.throwIfAborted();
        return checkedAnswer(answer);
      } catch (error) {
        if (error instanceof SolverFailure) throw error;
        throw new SolverFailure(name, `failed: ${messageOf(error)}`);
      }
    }
    run.begin(name);
    const late = new SolverFailure(name, `gave no answer in ${timeLimit} s. ${MORE_TIME}`);
    const answer = await within(timeLimit, given.signal, answerUntil, late);
    if (!answer) throw late;
    if ('failure' in answer) throw new SolverFailure(name, answer.failure);
    if ('unsupported' in answer) throw new Unsupported(name, answer.unsupported);
    return { run, answer };
  }

  const pricer: Pricer = {
    ...{ name, family: 'own', paper: '', scope: '', tolerances: GRID_TOLERANCES },
    options: OPTIONS,
    levels: LEVELS,
    supports: () => ({ ok: true }),
    async price(scenario, given: Given = {}) {
      const { run, answer } = await ask(scenario, given);
      const { value, error, ...details } = answer;
      if (error === undefined)
        throw new SolverFailure(name, 'returned no error; expected a finite number, 0 or more.');
      const warnings = given.level === undefined ? missedTolerance(error, run.tolerance) : [];
      warnings.push(...withoutCode(pricer, scenario));
      const valuation = run.finish({ value, error, warnings, details });
      return { ...valuation, seconds: answer.seconds ?? valuation.seconds };
    },
    async valueAt(scenario, level, given) {
      const { value, ...details } = (await ask(scenario, { ...given, level })).answer;
      return { value, seconds: details.seconds, details };
    },
  };
  return pricer;
}
