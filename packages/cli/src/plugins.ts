/** --plugin and --solver. Each own method runs in a process of its own, where a crash or a hang harms nothing else. */
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { fields, InputError, loadOwn, messageOf } from '@gmxb/model';
import { SolverFailure, type Estimate } from '@gmxb/pricer';
import { loadPrograms, type Program } from '@gmxb/runner';
import {
  checkedMethod,
  checkedPlugin,
  TIME_LIMIT,
  timeLimitOf,
  type OwnMethod,
  type Plugin,
} from '@gmxb/workbench';
import { repeated, type Given } from './command.ts';
import { numberFrom, splitAssignment } from './flags.ts';
import { PLUGIN_HOST } from './installation.ts';

export const PLUGIN_FLAGS = {
  '--plugin <file>': repeated(
    'a JavaScript module with your own contracts, behaviours, models or methods',
  ),
  '--solver <name=command>': repeated('your own method, as a program in any language'),
  '--time-limit <seconds>': `for loading a plugin, and for one valuation by your own method (default: ${TIME_LIMIT})`,
};

export type PluginFlags = Given<typeof PLUGIN_FLAGS> & { readonly queue?: string };

/** What the plugin host finds in a module. */
interface Contents {
  readonly methods: readonly string[];
  readonly addsToScenarios: boolean;
  readonly failure?: string;
}

/** A module is first loaded in a process that can be ended, since it may never finish. */
async function contentsOf(host: Program, where: string, seconds: number, signal: AbortSignal) {
  const late = AbortSignal.timeout(Math.ceil(1000 * seconds));
  const answer = await host.ask({}, AbortSignal.any([signal, late])).catch((error: unknown) => {
    throw new InputError(
      late.aborted
        ? `${where}: it did not load in ${seconds} s. --time-limit allows more.`
        : `${where}: it cannot be loaded. ${messageOf(error)}`,
    );
  });
  host.stop();
  const contents = answer as Contents;
  if (contents.failure) throw new InputError(contents.failure);
  return contents;
}

/** What a module prints as it loads must not reach the results. */
async function partsIn(url: string, where: string): Promise<[Plugin, unload: () => void]> {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    const parts = { ...checkedPlugin(await import(url), where), methods: [] };
    return [parts, loadOwn(parts)];
  } catch (error) {
    throw new InputError(
      error instanceof InputError
        ? error.message.replace(/^plugins:/, () => `${where}:`)
        : `${where}: it cannot be loaded: ${messageOf(error)}`,
    );
  } finally {
    process.stdout.write = write;
  }
}

export async function loadPlugins(
  { plugin = [], solver = [], timeLimit: limit, queue }: PluginFlags,
  interrupted: AbortSignal,
) {
  if (plugin.length + solver.length === 0) return undefined;
  if (queue !== undefined)
    throw new InputError(
      '--queue or GMXB_QUEUE: workers run no code but their own, so it cannot go with --plugin or --solver.',
    );
  const timeLimit = timeLimitOf({ timeLimit: numberFrom('--time-limit', limit) });
  const { programOf } = await loadPrograms();
  const [methods, programs] = [[] as OwnMethod[], [] as Program[]];
  const unloads: (() => void)[] = [];
  function stop(): void {
    for (const program of programs) program.stop();
    for (const unload of unloads.splice(0)) unload();
  }
  process.once('exit', stop);
  for (const signal of ['SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
    process.once(signal, () => (stop(), process.kill(process.pid, signal)));

  function add(name: string, command: Parameters<typeof programOf>[1], where: string): void {
    const program = programOf(name, command);
    programs.push(program);
    const price: OwnMethod['price'] = async (scenario, { signal, options, ...request }) => {
      // A program is sent no key that its user has not asked for, since it may refuse any it does not know.
      const given = Object.keys(options).length > 0 ? { options } : {};
      const answer = await program.ask({ scenario, ...request, ...given }, signal);
      // The plugin host says so when a method fails, and stays up.
      if (fields.isRecord(answer) && typeof answer.failure === 'string')
        throw new SolverFailure(name, answer.failure);
      return answer as Estimate;
    };
    methods.push(checkedMethod({ name, price }, where));
  }

  const forThreads = new Map<string, string>();
  for (const path of new Set(plugin)) {
    if (!existsSync(path)) throw new InputError(`--plugin: there is no file ${path}.`);
    const [url, where] = [pathToFileURL(path).href, `--plugin ${path}`];
    const command = [process.execPath, PLUGIN_HOST, url, where] as const;
    const host = programOf(path, command);
    programs.push(host);
    const contents = await contentsOf(host, where, timeLimit, interrupted);
    if (contents.addsToScenarios) forThreads.set(url, where);
    for (const name of contents.methods) add(name, [...command, name], '--plugin');
  }
  for (const text of solver) {
    const [name, command] = splitAssignment('--solver', text);
    if (!command.trim()) throw new InputError(`--solver: ${name} has no command.`);
    add(name, command, '--solver');
  }

  // A model or a contract runs in this thread, where a loop would keep a listener from ever hearing a signal.
  // With no process to end first, the signal may as well end this one outright.
  if (methods.length === 0)
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'])
      process.removeAllListeners(signal);
  const plugins: Plugin[] = methods.length > 0 ? [{ methods }] : [];
  for (const [url, where] of forThreads) {
    const [parts, unload] = await partsIn(url, where);
    plugins.push(parts);
    unloads.push(unload);
  }
  return {
    options: { plugins, timeLimit },
    /** The modules that other threads must load. */
    forThreads: [...forThreads.keys()],
    /** Gives warnings, or throws if the results cannot be trusted. */
    finish: async () => (await Promise.all(programs.map((program) => program.finish()))).flat(),
    stop,
  };
}
