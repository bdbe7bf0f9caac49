/** What plugins bring. A scenario may name it only while a flag or a library argument has it loaded. */
import { InputError } from './input-error.ts';
import { matchWord } from './suggest.ts';

export function registry<Given extends { readonly name: string }, Made>(
  kind: string,
  builtIn: readonly string[],
  make: (entry: Given) => Made,
) {
  const loaded = new Map<string, Made>();
  const uses = new Map<string, { entry: Given; calls: number }>();
  /** Makes entries known until the function returned is called. */
  function load(entries: readonly Given[]): () => void {
    for (const entry of entries) {
      const named = ({ name }: Given): boolean => !!matchWord(entry.name, [name]);
      const other = [...[...uses.values()].map((use) => use.entry), ...entries].find(named);
      if (matchWord(entry.name, builtIn) || other !== entry)
        throw new InputError(`plugins: another ${kind} is already named ${entry.name}.`);
    }
    const made = entries.map((entry) => loaded.get(entry.name) ?? make(entry));
    const own = entries.map((entry, k) => {
      const use = uses.get(entry.name) ?? { entry, calls: 0 };
      use.calls++;
      uses.set(entry.name, use);
      loaded.set(entry.name, made[k]);
      return use;
    });
    return () => {
      for (const use of own)
        if (--use.calls === 0) [uses, loaded].forEach((map) => map.delete(use.entry.name));
    };
  }
  return { loaded: loaded as ReadonlyMap<string, Made>, load };
}
