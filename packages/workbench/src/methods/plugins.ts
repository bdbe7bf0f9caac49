/** What a user's module offers. Its shape is checked, since it is seldom typed. */
import { fields, InputError, type FundModel } from '@gmxb/model';
import type { OwnMethod } from './own-method.ts';

/** A module with a user's own methods, models, or both. */
export interface Plugin {
  readonly methods?: readonly OwnMethod[];
  readonly models?: readonly FundModel[];
}

export interface PluginOptions {
  /** Modules whose methods and models this call may use. */
  readonly plugins?: readonly Plugin[];
  /** The seconds that an own method may take for one valuation; 120 by default. */
  readonly timeLimit?: number;
}

const NAME = /^[\p{L}\d][\p{L}\d_.+ -]{0,59}$/u;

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

/** `where` names the plugin in a message. A CommonJS module has its exports under `default`. */
export function checkedPlugin(module: unknown, where: string): Required<Plugin> {
  const exported = (module ?? {}) as Plugin & { default?: Plugin };
  const { methods = [], models = [] } =
    (exported.methods ?? exported.models) ? exported : (exported.default ?? {});
  if (![methods, models].every(Array.isArray) || methods.length + models.length === 0)
    throw new InputError(
      `${where}: expected a module that exports a list "methods" or a list "models".`,
    );
  for (const model of models) {
    const { name, keys } = checked(model, 'exponent', where);
    if (
      !Array.isArray(keys) ||
      !keys.every((key) => typeof key === 'string' && /^(?!model$)\p{L}[\p{L}\d_]*$/iu.test(key))
    )
      throw new InputError(
        `${where}: ${name} needs "keys", a list of the names of its parameters.`,
      );
  }
  return { methods: methods.map((method) => checkedMethod(method, where)), models };
}

export function offeredBy({ plugins = [] }: PluginOptions): Required<Plugin> {
  if (!Array.isArray(plugins)) throw new InputError('plugins: expected a list of modules.');
  const all = plugins.map((plugin, k) => checkedPlugin(plugin, `plugins[${k}]`));
  return {
    methods: all.flatMap(({ methods }) => methods),
    models: all.flatMap(({ models }) => models),
  };
}
