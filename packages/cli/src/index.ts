import { Command, CommanderError } from 'commander';
import { OutputError } from '@gmxb/files';
import { InputError } from '@gmxb/model';
import type { Runner } from '@gmxb/pricer';
import { version } from '@gmxb/workbench';
import { addBenchmark } from './commands/benchmark.ts';
import { addCalibrate } from './commands/calibrate.ts';
import { addCompare } from './commands/compare.ts';
import { addConverge } from './commands/converge.ts';
import { addExamples } from './commands/examples.ts';
import { addFee } from './commands/fee.ts';
import { addGreeks } from './commands/greeks.ts';
import { addHedge } from './commands/hedge.ts';
import { addMethods } from './commands/methods.ts';
import { addMortality } from './commands/mortality.ts';
import { addPolicy } from './commands/policy.ts';
import { addPortfolio } from './commands/portfolio.ts';
import { addPrice } from './commands/price.ts';
import { addProblems } from './commands/problems.ts';
import { addReproduce } from './commands/reproduce.ts';
import { addSimulate } from './commands/simulate.ts';
import { addSolve } from './commands/solve.ts';
import { addSweep } from './commands/sweep.ts';
import { addTrace } from './commands/trace.ts';
import { addUi } from './commands/ui.ts';
import { addWorker } from './commands/worker.ts';
import { EXIT } from './exit-status.ts';
import { numberFrom } from './flags.ts';
import { loadPlugins, type PluginFlags } from './plugins.ts';
import { withoutPasswords } from './queue.ts';
import { openTerminal, warningLines } from './terminal.ts';

const COMMANDS = new Map(
  Object.entries({
    ui: addUi,
    price: addPrice,
    fee: addFee,
    solve: addSolve,
    compare: addCompare,
    benchmark: addBenchmark,
    converge: addConverge,
    greeks: addGreeks,
    policy: addPolicy,
    simulate: addSimulate,
    trace: addTrace,
    hedge: addHedge,
    sweep: addSweep,
    portfolio: addPortfolio,
    calibrate: addCalibrate,
    mortality: addMortality,
    worker: addWorker,
    reproduce: addReproduce,
    methods: addMethods,
    examples: addExamples,
    problems: addProblems,
  }),
);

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
  let loaded: Awaited<ReturnType<typeof loadPlugins>>;
  let release: (() => void) | undefined;
  const program = new Command('gmxb')
    .description('Values the guarantees in variable annuities, with error estimates.')
    .version(version)
    .option('--threads <count>', 'threads to use (default: one for each core)')
    .configureHelp({ showGlobalOptions: true })
    .hook('preAction', async (command, action) => {
      loaded = await loadPlugins(action.opts<PluginFlags>(), terminal.run.signal);
      if (action.opts<PluginFlags>().solver) release = terminal.holdResults();
      Object.assign(terminal.run, loaded?.options);
      terminal.run.runner = runnerWith(
        numberFrom('--threads', command.opts<{ threads?: string }>().threads),
        loaded?.forThreads,
      );
    })
    .addHelpText('after', EPILOGUE)
    .showHelpAfterError('Add --help to see what the command takes.')
    .configureOutput({ outputError: (message, write) => write(withoutPasswords(message)) })
    .exitOverride();
  // Setting up every command takes longer than a quick one runs.
  const named = COMMANDS.get(args[0]);
  for (const add of named ? [named] : COMMANDS.values()) add(program, terminal);

  const { signal } = terminal.run;
  function exitInterrupted(): never {
    terminal.note('Interrupted.');
    process.exit(EXIT.interrupted);
  }
  async function finishPlugins(): Promise<void> {
    if (!loaded || signal.aborted) return;
    const warnings = await loaded.finish();
    release?.();
    if (warnings.length > 0) terminal.note(warningLines(warnings));
  }
  // A command that waits, as for standard input or a slow reader of its output, never looks at the signal.
  signal.addEventListener('abort', () => setTimeout(exitInterrupted, TIME_TO_STOP).unref());
  try {
    await program
      .parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' })
      .finally(finishPlugins);
    signal.throwIfAborted();
  } catch (error) {
    if (signal.aborted) exitInterrupted();
    if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT.badInput;
    else if (error instanceof InputError || error instanceof OutputError) {
      terminal.note(withoutPasswords(error.message));
      process.exitCode = error instanceof OutputError ? EXIT.cannotWrite : EXIT.badInput;
    } else throw error;
  } finally {
    loaded?.stop();
  }
}
