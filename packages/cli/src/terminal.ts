/** Standard output carries results only. Progress, warnings and errors go to standard error. */
import { fstatSync, writeFileSync } from 'node:fs';
import { causeOf } from '@gmxb/files';
import type { Progress, RunOptions } from '@gmxb/pricer';
import type { PluginOptions } from '@gmxb/workbench';
import { listenForInterruption } from './interruption.ts';

/** 74 is EX_IOERR of sysexits.h. 130 and 141 are what a shell reports for SIGINT and SIGPIPE. */
export const EXIT = { badInput: 2, cannotWrite: 74, interrupted: 130, closedPipe: 141 };

const BAR_WIDTH = 24;
/** Work shorter than this, in milliseconds, shows no bar. */
const QUIET_START = 400;

export type Terminal = ReturnType<typeof openTerminal>;

export function openTerminal() {
  const { signal, interruptible } = listenForInterruption();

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

  function note(message: string): void {
    clearBar();
    process.stderr.write(`${message}\n`);
  }

  /** The command goes on, since it may have files to write. This status replaces its own. */
  function onFailedOutput(error: unknown): void {
    note(`Cannot write to standard output: ${causeOf(error)}.`);
    const closed = (error as NodeJS.ErrnoException).code === 'EPIPE';
    process.once('exit', () => (process.exitCode = closed ? EXIT.closedPipe : EXIT.cannotWrite));
  }
  process.stdout.on('error', onFailedOutput);
  // There is nowhere to report this, and it must not cost the results.
  process.stderr.on('error', () => undefined);

  function print(text: string): void {
    clearBar();
    try {
      // On a file, Node's stream does not notice a disk that fills part of the way through a write.
      // After a plain fstat of a pipe, Node stops following symbolic links in the next import.
      if (fstatSync(process.stdout.fd, { bigint: true }).isFile())
        writeFileSync(process.stdout.fd, text);
      else process.stdout.write(text);
    } catch (error) {
      onFailedOutput(error);
    }
  }

  function warn(warnings: readonly string[]): void {
    if (warnings.length > 0) note(warningLines(warnings));
  }

  /** Progress reporting, cancellation by Ctrl-C, the threads and any plugins, to pass to the library. */
  const run: PluginOptions & RunOptions & { signal: AbortSignal } = { signal, onProgress };
  return { run, interruptible, print, note, warn };
}

export const warningLines = (warnings: readonly string[]): string =>
  warnings.map((warning) => `Warning: ${warning}`).join('\n');

/** A terminal must not obey the control characters in a user's file. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** For a message that may quote an address given in the wrong place. */
export const withoutPasswords = (message: string): string =>
  message.replace(/(rediss?:\/\/).*@/gi, '$1…@');
