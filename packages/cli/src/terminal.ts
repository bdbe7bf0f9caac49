/** Standard output carries results only. Progress, warnings and errors go to standard error. */
import type { Progress, Runner, RunOptions } from '@gmxb/pricer';

const BAR_WIDTH = 24;
/** Work shorter than this, in milliseconds, shows no bar. */
const QUIET_START = 400;

export interface Terminal {
  /** Progress reporting, cancellation by Ctrl-C and the threads, to pass to the library. */
  readonly run: Required<Pick<RunOptions, 'signal' | 'onProgress'>> & { runner?: Runner };
  /** Prints `document` under --json, and otherwise the paragraphs that `text` gives. */
  result(
    json: boolean | undefined,
    document: object,
    text: () => readonly (string | false | undefined)[],
  ): void;
  readonly note: (message: string) => void;
}

export function openTerminal(): Terminal {
  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });

  let barShown = false;
  function clearBar(): void {
    if (barShown) process.stderr.write('\r\x1b[K');
    barShown = false;
  }
  function onProgress({ stage, fraction }: Progress): void {
    if (!process.stderr.isTTY || performance.now() < QUIET_START) return;
    const bar = '█'.repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(
      `\r${`${bar} ${stage}`.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`,
    );
    barShown = true;
  }

  return {
    run: { signal: interruption.signal, onProgress },
    result(json, document, text) {
      clearBar();
      process.stdout.write(
        `${json ? JSON.stringify(document, null, 2) : text().filter(Boolean).join('\n\n')}\n`,
      );
    },
    note(message) {
      clearBar();
      process.stderr.write(`${message}\n`);
    },
  };
}

export const warningLines = (warnings: readonly string[]): string =>
  warnings.map((warning) => `Warning: ${warning}`).join('\n');
