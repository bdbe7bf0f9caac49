/** Just enough XML for the flat, repetitive parts of a workbook, which are too large to parse as trees. */
import type { Part } from './zip.ts';

const MOST_CHARACTERS = { part: 2e9, element: 2e7 };

/** The text of a part, without the prefixes of its tags, in pieces that end where a `tag` does. */
export async function* piecesEndingIn(tag: string, part: Part | undefined): AsyncIterable<string> {
  const decoder = new TextDecoder();
  let [rest, size] = ['', 0];
  let prefix: string | undefined;
  const plain = (xml: string): string =>
    prefix ? xml.replaceAll(`<${prefix}`, '<').replaceAll(`</${prefix}`, '</') : xml;
  for await (const chunk of part?.() ?? []) {
    const text = decoder.decode(chunk, { stream: true });
    prefix ??= /<(\w+:)?\w/.exec(text)?.[1] ?? '';
    size += text.length;
    if (size > MOST_CHARACTERS.part || rest.length > MOST_CHARACTERS.element)
      throw new Error('it unpacks to more than can be read');
    // Rows that are only formatted close themselves, and may run to the foot of the sheet.
    const close = `</${prefix}${tag}>`;
    const last = text.lastIndexOf(close);
    const end = last < 0 ? text.lastIndexOf(`<${prefix}${tag} `) : last + close.length;
    if (end < 0) rest += text;
    else {
      yield plain(rest + text.slice(0, end));
      rest = text.slice(end);
    }
  }
  yield plain(rest);
}

export async function wholeText(part: Part | undefined): Promise<string> {
  let text = '';
  for await (const piece of piecesEndingIn('', part)) text += piece;
  return text;
}

/** Matches each `tag`, with its attributes and its content as the two groups. */
export const elements = (tag: string): RegExp =>
  new RegExp(`<${tag}(\\s[^>]*?)?(?:/>|>([^]*?)</${tag}>)`, 'g');

/** Matches an attribute, with its value as the second group. */
export const attribute = (name: string): RegExp => new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`);

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function unescaped(text: string): string {
  if (!/[&<_]/.test(text)) return text;
  return text.replace(
    /<!\[CDATA\[([^]*?)\]\]>|&(amp|lt|gt|quot|apos);|&#(x[\da-fA-F]+|\d+);|_(x00[\dA-F]{2})_/g,
    (_, raw?: string, name?: string, code?: string, control?: string) =>
      raw ?? (name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? control}`))),
  );
}
