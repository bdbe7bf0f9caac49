/** The page's state in its address, after the #, which a browser never sends to the server. */
import { InputError, messageOf } from '@gmxb/model';
import { exampleText, FIRST_EXAMPLE } from '../examples.ts';
import { MOST_CHARACTERS } from './draft.ts';
import type { Source } from './history.ts';

/** Those of the views. They are only ever read as text. */
const SETTINGS = [
  'view',
  'method',
  'time',
  'against',
  'drift',
  'returns',
  'key',
  'values',
  'quantity',
  'paper',
] as const;
export const LONGEST_SETTING = 50_000;

export type Settings = Readonly<Partial<Record<(typeof SETTINGS)[number], string>>>;

export interface PageState {
  readonly source: Source;
  readonly settings: Settings;
  /** Why a link could not be opened. */
  readonly notice?: string;
}

const FORMAT = 'deflate-raw';

/** A scenario's text as part of a link: deflated, and in the base 64 of URLs. */
async function packed(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(FORMAT));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** A short link can unpack to gigabytes, so this stops at the limit. */
async function unpacked(code: string): Promise<string> {
  let text = '';
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (each) =>
      each.charCodeAt(0),
    );
    const reader = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream(FORMAT))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    for (let piece; text.length <= MOST_CHARACTERS && !(piece = await reader.read()).done;)
      text += piece.value;
    await reader.cancel();
  } catch {
    throw new InputError('This link is damaged. It may have been cut short on its way.');
  }
  if (text.length <= MOST_CHARACTERS) return text;
  throw new InputError(
    `This link holds over ${MOST_CHARACTERS} characters, which is the page's limit.`,
  );
}

export const sourceOfExample = (example: string): Source => ({
  text: exampleText(example) as string,
  example,
});

export async function stateInAddress(): Promise<PageState> {
  const given = new URLSearchParams(location.hash.slice(1));
  const named = [...given].filter(([name]) => SETTINGS.some((each) => each === name));
  const settings = Object.fromEntries(named) as Settings;
  const [code, name] = [given.get('scenario'), given.get('example')];
  const example = name !== null && exampleText(name) ? name : undefined;
  const instead = (why: string, kept = settings): PageState => ({
    source: sourceOfExample(FIRST_EXAMPLE),
    settings: kept,
    notice: `${why} An example is shown instead.`,
  });
  if (named.some(([, value]) => value.length > LONGEST_SETTING))
    return instead(
      `A setting in this link is over the page's limit of ${LONGEST_SETTING} characters.`,
      {},
    );
  if (code !== null)
    return unpacked(code).then(
      (text) => ({ source: { text, example, cell: given.get('cell') ?? undefined }, settings }),
      (error: unknown) => instead(messageOf(error)),
    );
  if (name !== null && !example) return instead('This link names an example that is not here.');
  return { source: sourceOfExample(example ?? FIRST_EXAMPLE), settings };
}

export async function addressOf({ source, settings }: PageState): Promise<string> {
  const { text, example, cell } = source;
  const parts = new URLSearchParams({ ...(example && { example }), ...(cell && { cell }) });
  for (const [name, value] of Object.entries(settings))
    if (value?.length <= LONGEST_SETTING) parts.set(name, value);
  if (text !== exampleText(example)) parts.set('scenario', await packed(text));
  return `${location.href.split('#')[0]}#${parts.toString()}`;
}
