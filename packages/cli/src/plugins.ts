/** --plugin and --solver. Each own method runs in a process of its own, where a crash or a hang harms nothing else. */
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { fields, InputError, loadFundModels, messageOf } from '@gmxb/model';
import { SolverFailure, type Estimate } from '@gmxb/pricer';
import { loadPrograms } from '@gmxb/runner';
import {
  checkedMethod,
  checkedPlugin,
  TIME_LIMIT,
  type OwnMethod,
  type PluginOptions,
} from '@gmxb/workbench';
import { numberFrom, repeatable, splitAssignment } from './flags.ts';
import { PLUGIN_HOST } from './installation.ts';

export interface PluginFlags {
  readonly plugin?: readonly string[];
  readonly solver?: readonly string[];
  readonly timeLimit?: string;
  readonly queue?: string;
}

export const withPluginFlags = (command: Command): Command =>
  command
    .option(
      '--plugin <file>',
      'a JavaScript module with your own methods or models; may be repeated',
      repeatable,
    )
    .option(
      '--solver <name=command>',
      'your own method, as a program in any language; may be repeated',
      repeatable,
    )
    .option(
      '--time-limit <seconds>',
      `for one valuation by your own method (default: ${TIME_LIMIT})`,
    );

/** What a module prints as it loads must not reach the results. */
export async function importPlugin(url: string, where: string) {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return checkedPlugin(await import(url), where);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(
          `${where}: it cannot be loaded: ${messageOf(error)}${/'export'|import statement/.test(messageOf(error)) ? '. Node takes it for CommonJS here, so name it .mjs.' : ''}`,
        );
  } finally {
    process.stdout.write = write;
  }
}

interface Loaded {
  readonly options: PluginOptions;
  /** The modules that other threads must load. */
  readonly withModels: readonly string[];
  stop(): void;
}

export async function loadPlugins({
  plugin = [],
  solver = [],
  timeLimit,
  queue,
}: PluginFlags): Promise<Loaded | undefined> {
  if (plugin.length + solver.length === 0) return undefined;
  if (queue !== undefined)
    throw new InputError(
      '--queue or GMXB_QUEUE: workers run no code but their own, so it cannot go with --plugin or --solver.',
    );
  const { programOf } = await loadPrograms();
  const [methods, withModels, programs] = [
    [] as OwnMethod[],
    [] as string[],
    [] as { stop(): void }[],
  ];
  function add(name: string, command: Parameters<typeof programOf>[1], where: string): void {
    const program = programOf(name, command);
    programs.push(program);
    const price: OwnMethod['price'] = async (scenario, { signal, ...request }) => {
      const answer = await program.ask({ scenario, ...request }, signal);
      // The plugin host says so when a method fails, and stays up.
      if (fields.isRecord(answer) && typeof answer.failure === 'string')
        throw new SolverFailure(name, answer.failure);
      return answer as Estimate;
    };
    methods.push(checkedMethod({ name, price }, where));
  }

  for (const path of new Set(plugin)) {
    if (!existsSync(path)) throw new InputError(`--plugin: there is no file ${path}.`);
    const url = pathToFileURL(path).href;
    const offered = await importPlugin(url, `--plugin ${path}`);
    loadFundModels(offered.models);
    if (offered.models.length > 0) withModels.push(url);
    for (const { name } of offered.methods)
      add(name, [process.execPath, PLUGIN_HOST, url, name], '--plugin');
  }
  for (const text of solver) {
    const [name, command] = splitAssignment('--solver', text);
    if (!command.trim()) throw new InputError(`--solver: ${name} has no command.`);
    add(name, command, '--solver');
  }

  const stop = (): void => programs.forEach((program) => program.stop());
  process.once('exit', stop);
  for (const signal of ['SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
    process.once(signal, () => (stop(), process.kill(process.pid, signal)));
  const plugins = methods.length > 0 ? [{ methods }] : [];
  return {
    options: { plugins, timeLimit: numberFrom('--time-limit', timeLimit) },
    withModels,
    stop,
  };
}
