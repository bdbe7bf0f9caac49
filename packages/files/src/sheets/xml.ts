/** XML as a stream of tags, since a sheet is too large to hold as a tree. */
import { Parser } from 'htmlparser2';

export type Attributes = Partial<Record<string, string>>;

/** Tags come without their prefixes. */
interface Visitor {
  open?(tag: string, attributes: Attributes, parent?: string): void;
  /** With the text since the last tag opened. */
  close?(tag: string, text: string, parent?: string): void;
  isDone?(): boolean;
}

const MOST = { charactersWithoutTag: 2e7, depth: 100 };

export async function visit(pieces: AsyncIterable<string> | [], visitor: Visitor): Promise<void> {
  const path: string[] = [];
  let [text, sinceTag] = ['', 0];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const tag = name.slice(name.indexOf(':') + 1);
        visitor.open?.(tag, attributes, path.at(-1));
        if (path.push(tag) > MOST.depth) throw new Error('its tags are nested too deeply');
        text = '';
        sinceTag = 0;
      },
      ontext: (more) => (text += more),
      onclosetag() {
        const tag = path.pop() ?? '';
        visitor.close?.(tag, text, path.at(-1));
      },
    },
    { xmlMode: true },
  );
  for await (const piece of pieces) {
    if ((sinceTag += piece.length) > MOST.charactersWithoutTag)
      throw new Error('it unpacks to more than can be read');
    parser.write(piece);
    if (visitor.isDone?.()) return;
  }
}
