import { Command, CommanderError } from 'commander';
import { OutputError } from '@gmxb/files';
import { InputError } from '@gmxb/model';
import type { Runner } from '@gmxb/pricer';
import { version } from '@gmxb/workbench';
import { addCommand, numberFrom } from './command.ts';
import { benchmark } from './commands/benchmark.ts';
import { calibrate } from './commands/calibrate.ts';
import { examples, methods, problems } from './commands/lists.ts';
import { mortality } from './commands/mortality.ts';
import { portfolio } from './commands/portfolio.ts';
import { reproduce } from './commands/reproduce.ts';
import { greeks, hedge, policy, simulate, trace } from './commands/studies.ts';
import { sweep } from './commands/sweep.ts';
import { ui } from './commands/ui.ts';
import { compare, converge, fee, price, solve } from './commands/values.ts';
import { worker } from './commands/worker.ts';
import { withPlugins } from './plugins.ts';
import { EXIT, openTerminal, withoutPasswords } from './terminal.ts';

/** In the order of the help. */
const COMMANDS = [
  [ui, price, fee, solve, compare, benchmark, converge],
  [greeks, policy, simulate, trace, hedge],
  [sweep, portfolio, calibrate, mortality, worker, reproduce],
  [methods, examples, problems],
].flat();

/** Milliseconds that a command has to tidy up after Ctrl-C. */
const TIME_TO_STOP = 250;

const EPILOGUE = `
Start with "gmxb ui", or with "gmxb examples" and then "gmxb price glwb-heston".

Exit status: 0 done; 1 methods disagree, a reproduction fails or some rows failed;
2 bad input; 74 the results cannot be written; 130 interrupted; 141 standard output was closed.`;

/** Runs the command, and leaves its status in `process.exitCode`. */
export async function main(
  args: readonly string[],
  runnerWith: (threads?: number, plugins?: readonly string[]) => Runner,
): Promise<void> {
  const terminal = openTerminal();
  const program = new Command('gmxb')
    .description('Values the guarantees in variable annuities, with error estimates.')
    .version(version)
    .option('--threads <count>', 'threads to use (default: one for each core)')
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', EPILOGUE)
    .showHelpAfterError('Add --help to see what the command takes.')
    .configureOutput({ outputError: (message, write) => write(withoutPasswords(message)) })
    .exitOverride();
  // Setting up every command takes longer than a quick one runs.
  const named = COMMANDS.find(({ name }) => name === args[0]);
  for (const command of named ? [named] : COMMANDS) {
    const added = addCommand(program, command);
    added.action(() =>
      withPlugins(added.opts(), terminal, (own, forThreads) => {
        const threads = numberFrom('--threads', program.opts<{ threads?: string }>().threads);
        const run = { ...own.run, runner: runnerWith(threads, forThreads) };
        return command.run(added.opts(), { ...own, run }, added.args[0] as never);
      }),
    );
  }

  const { signal } = terminal.run;
  function exitInterrupted(): never {
    terminal.note('Interrupted.');
    process.exit(EXIT.interrupted);
  }
  // A command that waits, as for standard input or a slow reader of its output, never looks at the signal.
  signal.addEventListener('abort', () => setTimeout(exitInterrupted, TIME_TO_STOP).unref());
  try {
    await program.parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
    signal.throwIfAborted();
  } catch (error) {
    if (signal.aborted) exitInterrupted();
    if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT.badInput;
    else if (error instanceof InputError || error instanceof OutputError) {
      terminal.note(withoutPasswords(error.message));
      process.exitCode = error instanceof OutputError ? EXIT.cannotWrite : EXIT.badInput;
    } else throw error;
  }
}
