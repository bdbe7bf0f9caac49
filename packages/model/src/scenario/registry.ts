/** What plugins bring. A scenario may name it, at `key`, only while a flag or a library argument has it loaded. */
import { InputError, matchWord } from './refusals.ts';

export function registry<Given extends { readonly name: string }, Made extends object>(
  kind: string,
  key: string,
  builtIn: readonly string[],
  make: (entry: Given) => Made,
) {
  const loaded = new Map<string, Made & { entry: Given; calls: number }>();
  return {
    loaded: loaded as ReadonlyMap<string, Made>,
    /** Makes an entry known until the function returned is called. */
    load(entry: Given): () => void {
      const { name } = entry;
      if (matchWord(name, [...builtIn, ...loaded.keys()]) && loaded.get(name)?.entry !== entry)
        throw new InputError(`plugins: another ${kind} is already named ${name}.`);
      const made = loaded.get(name) ?? { ...make(entry), entry, calls: 0 };
      made.calls++;
      loaded.set(name, made);
      return () => {
        if (--made.calls === 0) loaded.delete(name);
      };
    },
    named(name: string): Made {
      const made = loaded.get(name);
      if (made) return made;
      throw new InputError(`${key}: ${name} is a plugin's ${kind}, and the plugin is not loaded.`);
    },
  };
}
