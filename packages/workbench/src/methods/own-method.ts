/** Users' own solvers, behind the interface of ours. */
import {
  fields,
  messageOf,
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
} from '@gmxb/pricer';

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
}

type Answer = { readonly value: number; readonly error: number } | { readonly unsupported: string };

/** In seconds, for one valuation. */
export const TIME_LIMIT = 120;
const timeLimitField = fields.number({ above: 0, max: 1e6 }).default(TIME_LIMIT);
export const timeLimitOf = ({ timeLimit }: { readonly timeLimit?: number }): number =>
  fields.read(timeLimitField, timeLimit, 'timeLimit');

const NO_REASON = 'it gives no reason.';

function deathRatesOf(scenario: Scenario): number[] {
  const [survival, periods] = [
    survivalOf({ holder: scenario.holder }),
    rulesOf(scenario).periods(),
  ];
  const years = Math.ceil(periods[periods.length - 1].end - TIME_SLACK);
  return Array.from({ length: years }, (_, year) => 1 - survival(year, year + 1));
}

/** The answer with nothing else in it, or else what is wrong with it. */
export function checkedAnswer(answer: unknown): Answer | { readonly failure: string } {
  const wrong = (what: string, found: unknown, expected: string) => ({
    failure: `returned ${what}${fields.show(found)}; expected ${expected}.`,
  });
  if (!fields.isRecord(answer)) return wrong('', answer, '{ value, error }');
  const { value, error, unsupported } = answer;
  if (unsupported !== undefined)
    return { unsupported: typeof unsupported === 'string' ? unsupported : NO_REASON };
  if (typeof value !== 'number' || !Number.isFinite(value))
    return wrong('the value ', value, 'a finite number');
  if (typeof error !== 'number' || !(error >= 0 && error < Infinity))
    return wrong('the error ', error, 'a finite number, 0 or more');
  return { value, error };
}

/** The answer of `work`, unless the caller's signal or the time limit comes first. */
async function inTime(
  name: string,
  seconds: number,
  given: AbortSignal | undefined,
  work: (signal: AbortSignal) => unknown,
): Promise<unknown> {
  const own = new AbortController();
  const late = new SolverFailure(
    name,
    `gave no answer in ${seconds} s. --time-limit, or timeLimit in the library, allows more.`,
  );
  const [timer, passOn] = [
    setTimeout(() => own.abort(late), 1000 * seconds),
    () => own.abort(given?.reason),
  ];
  given?.addEventListener('abort', passOn);
  try {
    const stopped = new Promise((resolve) => own.signal.addEventListener('abort', resolve));
    const answer = await Promise.race([stopped, work(own.signal)]);
    own.signal.throwIfAborted();
    return answer;
  } catch (error) {
    own.signal.throwIfAborted();
    throw error instanceof SolverFailure
      ? error
      : new SolverFailure(name, `failed: ${messageOf(error)}`);
  } finally {
    clearTimeout(timer);
    given?.removeEventListener('abort', passOn);
  }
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

export function ownPricer(method: OwnMethod, timeLimit: number): Pricer {
  const { name } = method;
  const pricer: Pricer = {
    ...{ name, family: 'own', paper: '', scope: '', options: {}, tolerances: GRID_TOLERANCES },
    supports: () => ({ ok: true }),
    async price(scenario, options = {}) {
      const run = startRun(pricer, scenario, options);
      const [{ tolerance }, deathRates] = [run, deathRatesOf(scenario)];
      run.begin(name);
      const answer = await inTime(name, timeLimit, options.signal, (signal) =>
        answerOf(method, withImplied(scenario), { tolerance, signal, deathRates }),
      );
      const estimate = checkedAnswer(answer);
      if ('failure' in estimate) throw new SolverFailure(name, estimate.failure);
      if ('unsupported' in estimate) throw new Unsupported(name, estimate.unsupported);
      return run.finish({
        ...estimate,
        warnings: missedTolerance(estimate.error, tolerance),
        details: {},
      });
    },
  };
  return pricer;
}
