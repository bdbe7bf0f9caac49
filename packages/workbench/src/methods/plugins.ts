/** What a user's module offers. Its shape is checked, since it is seldom typed. */
import { fields, InputError, type OwnParts } from '@gmxb/model';
import type { OwnMethod } from './own-method.ts';

/** A module with a user's own methods, models, contracts or behaviours. */
export interface Plugin extends OwnParts {
  readonly methods?: readonly OwnMethod[];
}

export interface PluginOptions {
  /** Modules whose methods, models, contracts and behaviours this call may use. */
  readonly plugins?: readonly Plugin[];
  /** The seconds that an own method may take for one valuation; 120 by default. */
  readonly timeLimit?: number;
}

const NAME = /^[\p{L}\d][\p{L}\d_.+ -]{0,59}$/u;
const KEY = /^(?!model$)\p{L}[\p{L}\d_]*$/iu;

function checked<Entry>(entry: Entry, call: string, where: string): Entry {
  const { name, [call]: given } = (entry ?? {}) as Record<string, unknown>;
  if (typeof name !== 'string' || !NAME.test(name))
    throw new InputError(
      `${where}: found the name ${fields.show(name)}; expected up to 60 letters, digits and hyphens.`,
    );
  if (typeof given !== 'function')
    throw new InputError(`${where}: ${name} has no function "${call}".`);
  return entry;
}

export const checkedMethod = (method: OwnMethod, where = 'method'): OwnMethod =>
  checked(method, 'price', where);

/** Each list that a plugin may export, and the function that its entries cannot do without. */
const CALLS = { methods: 'price', models: 'exponent', contracts: 'actions', behaviours: 'choose' };
const LISTS = Object.keys(CALLS) as (keyof typeof CALLS)[];

const pluginOf = (entriesOf: (list: keyof Plugin) => unknown[]): Required<Plugin> =>
  Object.fromEntries(LISTS.map((list) => [list, entriesOf(list)])) as object as Required<Plugin>;

/** `where` names the plugin in a message. A CommonJS module has its exports under `default`. */
export function checkedPlugin(module: unknown, where: string): Required<Plugin> {
  const exported = (module ?? {}) as Plugin & { default?: Plugin };
  const given = LISTS.some((list) => exported[list]) ? exported : (exported.default ?? exported);
  const lists = LISTS.map((list): unknown => given[list] ?? []);
  if (!lists.every(Array.isArray) || lists.flat().length === 0)
    throw new InputError(
      `${where}: expected a module that exports a list "methods", "models", "contracts" or "behaviours".`,
    );
  const plugin = pluginOf((list) =>
    (given[list] ?? []).map((entry) => checked(entry, CALLS[list], where)),
  );
  for (const { name, keys } of plugin.models)
    if (!Array.isArray(keys) || !keys.every((key) => typeof key === 'string' && KEY.test(key)))
      throw new InputError(
        `${where}: ${name} needs "keys", a list of the names of its parameters.`,
      );
  return plugin;
}

export function offeredBy({ plugins = [] }: PluginOptions): Required<Plugin> {
  if (!Array.isArray(plugins)) throw new InputError('plugins: expected a list of modules.');
  const all = plugins.map((plugin, k) => checkedPlugin(plugin, `plugins[${k}]`));
  return pluginOf((list) => all.flatMap((plugin): readonly unknown[] => plugin[list]));
}

/** Whether a scenario may name something of a plugin, which every thread that sees the scenario must then load. */
export const addsToScenarios = ({ models, contracts, behaviours }: Required<Plugin>): boolean =>
  models.length + contracts.length + behaviours.length > 0;
