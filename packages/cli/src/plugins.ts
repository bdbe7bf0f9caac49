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
import { numeric, repeated, type Given } from './command.ts';
import { splitAssignment } from './flags.ts';
import { PLUGIN_HOST } from './installation.ts';
import type { Terminal } from './terminal.ts';

export const PLUGIN_FLAGS = {
  '--plugin <file>': repeated(
    'a JavaScript module with your own contracts, behaviours, models or methods',
  ),
  '--solver <name=command>': repeated('your own method, as a program in any language'),
  '--time-limit <seconds>': numeric(
    `for loading a plugin, and for one valuation by your own method (default: ${TIME_LIMIT})`,
  ),
};

type PluginFlags = Given<typeof PLUGIN_FLAGS> & { readonly queue?: string };

const ENDING = ['SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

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

/** The method that a program stands for. */
function methodOf(name: string, program: Program, where: string): OwnMethod {
  const price: OwnMethod['price'] = async (scenario, { signal, options, ...request }) => {
    // A program is sent no key that its user has not asked for, since it may refuse any it does not know.
    const given = Object.keys(options).length > 0 ? { options } : {};
    const answer = await program.ask({ scenario, ...request, ...given }, signal);
    // The plugin host says so when a method fails, and stays up.
    if (fields.isRecord(answer) && typeof answer.failure === 'string')
      throw new SolverFailure(name, answer.failure);
    return answer as Estimate;
  };
  return checkedMethod({ name, price }, where);
}

/** Gives `work` a terminal that has the plugins, and the modules that other threads must load. */
export async function withPlugins(
  { plugin = [], solver = [], queue, ...flags }: PluginFlags,
  terminal: Terminal,
  work: (terminal: Terminal, forThreads?: string[]) => Promise<void>,
): Promise<void> {
  if (plugin.length + solver.length === 0) return work(terminal);
  if (queue !== undefined)
    throw new InputError(
      '--queue or GMXB_QUEUE: workers run no code but their own, so it cannot go with --plugin or --solver.',
    );
  const [timeLimit, { signal }] = [timeLimitOf(flags), terminal.run];
  const { programOf } = await loadPrograms();
  const [methods, programs] = [[] as OwnMethod[], [] as Program[]];
  function started(...named: Parameters<typeof programOf>): Program {
    programs.push(programOf(...named));
    return programs[programs.length - 1];
  }
  const unloads: (() => void)[] = [];
  function stop(): void {
    for (const program of programs) program.stop();
    for (const unload of unloads.splice(0)) unload();
  }
  process.once('exit', stop);
  for (const name of ENDING) process.once(name, () => (stop(), process.kill(process.pid, name)));

  const forThreads = new Map<string, string>();
  for (const path of new Set(plugin)) {
    if (!existsSync(path)) throw new InputError(`--plugin: there is no file ${path}.`);
    const [url, where] = [pathToFileURL(path).href, `--plugin ${path}`];
    const host = [process.execPath, PLUGIN_HOST, url, where] as const;
    const contents = await contentsOf(started(path, host), where, timeLimit, signal);
    if (contents.addsToScenarios) forThreads.set(url, where);
    for (const name of contents.methods)
      methods.push(methodOf(name, started(name, [...host, name]), '--plugin'));
  }
  for (const text of solver) {
    const [name, command] = splitAssignment('--solver', text);
    if (!command.trim()) throw new InputError(`--solver: ${name} has no command.`);
    methods.push(methodOf(name, started(name, command), '--solver'));
  }

  // A model or a contract runs in this thread, where a loop would keep a listener from ever hearing a signal.
  // With no process to end first, the signal may as well end this one outright.
  if (methods.length === 0)
    for (const name of ['SIGINT', ...ENDING]) process.removeAllListeners(name);
  const plugins: Plugin[] = methods.length > 0 ? [{ methods }] : [];
  for (const [url, where] of forThreads) {
    const [parts, unload] = await partsIn(url, where);
    plugins.push(parts);
    unloads.push(unload);
  }

  // A program's answers can be trusted only once it has finished, so the results wait until then.
  const held: string[] = [];
  const print = solver.length > 0 ? (text: string) => void held.push(text) : terminal.print;
  async function finish(): Promise<void> {
    if (signal.aborted) return;
    const warnings = await Promise.all(programs.map((program) => program.finish()));
    held.forEach(terminal.print);
    terminal.warn(warnings.flat());
  }
  const run = { ...terminal.run, plugins, timeLimit };
  await work({ ...terminal, run, print }, [...forThreads.keys()])
    .finally(finish)
    .finally(stop);
}
