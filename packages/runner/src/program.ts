/** A solver that is a program: one line of JSON to its input for each request, and one line back. */
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { fields } from '@gmxb/model';
import { SolverFailure } from '@gmxb/pricer';

/** In characters. */
const LONGEST_ANSWER = 1e6;
const WINDOWS = process.platform === 'win32';

/** A line for the shell, or a file with its arguments. */
type Command = string | readonly [string, ...string[]];

export interface Program {
  /** Starts the program if it is not running. After any failure it is ended, and the next request starts it anew. */
  ask(request: object, signal: AbortSignal): Promise<unknown>;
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

export function programOf(name: string, command: Command): Program {
  let child: ChildProcess | undefined;
  let waiting: ((outcome: { answer: unknown } | { failure: unknown }) => void) | undefined;
  /** What it did wrong while nobody was asking. The next request fails with this. */
  let unheard: SolverFailure | undefined;
  let last: Promise<unknown> = Promise.resolve();

  function stop(): void {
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

  function hear(text: string): void {
    const [line, ...more] = text.split('\n').filter((each) => each.trim());
    if (line === undefined) return;
    let answer: unknown;
    try {
      answer = JSON.parse(line);
    } catch {
      return fail(
        `printed ${fields.show(line.trim())}; expected one line of JSON with a finite value and error. Other output belongs on standard error.`,
      );
    }
    if (!waiting || more.length > 0)
      return fail(`printed more than one line for a request: ${fields.show(more.at(0) ?? line)}.`);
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
    function ended(how: string): void {
      if (child !== own) return;
      if (text.trim()) hear(text);
      if (waiting) fail(`${how} without an answer.`);
      else stop();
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
    const outcome = await new Promise<Parameters<NonNullable<typeof waiting>>[0]>((resolve) => {
      waiting = (result) => ((waiting = undefined), resolve(result));
      (child ??= start()).stdin?.write(`${JSON.stringify(request)}\n`);
    });
    signal.removeEventListener('abort', giveUp);
    if ('failure' in outcome) throw outcome.failure;
    return outcome.answer;
  }

  return {
    ask(request, signal) {
      const answer = last.then(() => askNow(request, signal));
      last = answer.catch(() => undefined);
      return answer;
    },
    stop,
  };
}
