/**
 * A solver that is a program: one line of JSON to its input for each request, and one line back.
 * An answer that echoes its request's `id` is known to belong to it. Any other is matched by its
 * order alone, which only a count of the lines at the end can confirm.
 */
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fields } from '@gmxb/model';
import { SolverFailure } from '@gmxb/pricer';

/** In characters. */
const LONGEST_ANSWER = 1e6;
/** Milliseconds for a program to end once its input has, besides twice its slowest answer. */
const TIME_TO_END = 2000;
const ECHO = 'Have it copy the "id" of each request into its answer.';
/** So that an id of the program's own is not taken for an echo. */
const ID = 'gmxb-';
const WINDOWS = process.platform === 'win32';

/** A line for the shell, or a file with its arguments. */
type Command = string | readonly [string, ...string[]];

export interface Program {
  /** Starts the program if it is not running. After any failure it is ended, and the next request starts it anew. */
  ask(request: object, signal: AbortSignal): Promise<unknown>;
  /** Lets the program end, and gives warnings. It throws if some answer may have been that of another request. */
  finish(): Promise<string[]>;
  /** Ends the program and all that it started. */
  stop(): void;
}

function endGroup({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  if (WINDOWS) return void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

function jsonIn(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

export function programOf(name: string, command: Command): Program {
  let child: ChildProcess | undefined;
  let waiting: ((outcome: { answer: unknown } | { failure: unknown }) => void) | undefined;
  /** What it did wrong while nobody was asking. The next request fails with this. */
  let unheard: SolverFailure | undefined;
  let last: Promise<unknown> = Promise.resolve();
  let [asked, slowest, ending, echoes] = [0, 0, false, false];
  /** The answers of the running process that had no id. */
  let byOrder = 0;
  let outOfStep: SolverFailure | undefined;
  const warnings = new Set<string>();

  function stop(): void {
    if (byOrder > 1)
      warnings.add(
        `The solver ${name} did not end normally, so its answers could not be counted against the requests. ${ECHO}`,
      );
    byOrder = 0;
    if (child) endGroup(child);
    child?.stdout?.destroy();
    child?.stdin?.destroy();
    child = undefined;
  }

  function fail(what: string): void {
    stop();
    if (waiting) waiting({ failure: new SolverFailure(name, what) });
    else unheard = new SolverFailure(name, what);
  }

  function failForExtra(line: string): void {
    const what = `printed more than one line for a request: ${fields.show(line)}.`;
    if (byOrder > 1)
      outOfStep ??= new SolverFailure(
        name,
        `${what} Its answers may belong to other requests, so use no file that this run wrote. ${ECHO}`,
      );
    fail(what);
  }

  function hear(text: string): void {
    const answers: { line: string; answer: unknown; echoed: boolean }[] = [];
    for (const line of text.split('\n').filter((each) => each.trim())) {
      const answer = jsonIn(line);
      const { id, value, unsupported } = fields.isRecord(answer) ? answer : {};
      const echoed = typeof id === 'string' && id.startsWith(ID);
      if (ending && (value ?? unsupported) === undefined) continue;
      if (answer === undefined)
        return fail(
          `printed ${fields.show(line.trim())}; expected one line of JSON with a finite value and error. Other output belongs on standard error.`,
        );
      if (echoed && (id !== ID + asked || !waiting || answers.length > 0))
        warnings.add(`The solver ${name} answered some request twice. The first answer was used.`);
      else answers.push({ line, answer, echoed });
    }
    if (answers.length === 0) return;
    const [{ line, answer, echoed }, second] = answers;
    if (!waiting || second || (echoes && !echoed)) return failForExtra(second?.line ?? line);
    if (echoed) echoes = true;
    else byOrder++;
    waiting({ answer });
  }

  function start(): ChildProcess {
    // In a process group of its own, so that whatever it starts can be ended with it.
    const options = {
      stdio: ['pipe', 'pipe', 'inherit'] as ['pipe', 'pipe', 'inherit'],
      detached: !WINDOWS,
      windowsHide: true,
    };
    const own =
      typeof command === 'string'
        ? spawn(command, { ...options, shell: true })
        : spawn(command[0], command.slice(1), options);
    let text = '';
    echoes = false;
    function ended(how: string): void {
      if (child !== own) return;
      if (text.trim()) hear(text);
      if (waiting) return fail(`${how} without an answer.`);
      byOrder = 0;
      stop();
    }
    own.stdout.setEncoding('utf8').on('data', (chunk: string) => {
      const end = (text += chunk).lastIndexOf('\n') + 1;
      const lines = text.slice(0, end);
      text = text.slice(end);
      if (text.length > LONGEST_ANSWER)
        fail(`printed a line of over ${LONGEST_ANSWER} characters.`);
      else hear(lines);
    });
    own.stdin.on('error', () => undefined);
    own.on('error', (error) => ended(`could not be started (${error.message}), and ended`));
    // Its own children may hold the pipe open.
    own.on('exit', () => endGroup(own));
    own.on('close', (status, signal) =>
      ended(`ended with ${signal ? `the signal ${signal}` : `status ${status}`}`),
    );
    return own;
  }

  async function askNow(request: object, signal: AbortSignal): Promise<unknown> {
    signal.throwIfAborted();
    const earlier = unheard;
    unheard = undefined;
    if (earlier) throw earlier;
    const giveUp = (): void => (stop(), waiting?.({ failure: signal.reason }));
    signal.addEventListener('abort', giveUp);
    const started = performance.now();
    const outcome = await new Promise<Parameters<NonNullable<typeof waiting>>[0]>((resolve) => {
      waiting = (result) => ((waiting = undefined), resolve(result));
      (child ??= start()).stdin?.write(`${JSON.stringify({ ...request, id: ID + ++asked })}\n`);
    });
    signal.removeEventListener('abort', giveUp);
    slowest = Math.max(slowest, performance.now() - started);
    if ('failure' in outcome) throw outcome.failure;
    return outcome.answer;
  }

  return {
    ask(request, signal) {
      const answer = last.then(() => askNow(request, signal));
      last = answer.catch(() => undefined);
      return answer;
    },
    async finish() {
      if (child && byOrder > 1) {
        ending = true;
        child.stdin?.end();
        const signal = AbortSignal.timeout(Math.ceil(TIME_TO_END + 2 * slowest));
        await once(child, 'close', { signal }).catch(() => undefined);
      }
      stop();
      if (outOfStep) throw outOfStep;
      return [...warnings];
    },
    stop,
  };
}
