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
  /** Makes an entry known until the function returned is called. */
  function load(entry: Given): () => void {
    const { name } = entry;
    if (matchWord(name, [...builtIn, ...uses.keys()]) && uses.get(name)?.entry !== entry)
      throw new InputError(`plugins: another ${kind} is already named ${name}.`);
    if (!loaded.has(name)) loaded.set(name, make(entry));
    const use = uses.get(name) ?? { entry, calls: 0 };
    use.calls++;
    uses.set(name, use);
    return () => {
      if (--use.calls === 0) [uses, loaded].forEach((map) => map.delete(name));
    };
  }
  return { loaded: loaded as ReadonlyMap<string, Made>, load };
}
