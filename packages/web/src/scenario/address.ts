/** The page's state in its address, after the #, which a browser never sends to the server. */
import { messageOf } from '@gmxb/model';
import { EXAMPLES, FIRST_EXAMPLE } from '../examples.ts';
import type { Source } from './history.ts';
import { packed, unpacked } from './link.ts';

/** Those of the views. They are only ever read as text. */
const SETTINGS = [
  'view',
  'method',
  'time',
  'by',
  'against',
  'drift',
  'key',
  'values',
  'quantity',
  'paper',
] as const;
const LONGEST_SETTING = 2000;

export type Settings = Readonly<Partial<Record<(typeof SETTINGS)[number], string>>>;

export interface PageState {
  readonly source: Source;
  readonly settings: Settings;
  /** Why a link could not be opened. */
  readonly notice?: string;
}

export const sourceOfExample = (example: string): Source => ({
  text: EXAMPLES.get(example) as string,
  example,
});

export async function stateInAddress(): Promise<PageState> {
  const given = new URLSearchParams(location.hash.slice(1));
  const settings = Object.fromEntries(
    SETTINGS.flatMap((name) =>
      given.has(name) ? [[name, given.get(name)?.slice(0, LONGEST_SETTING)]] : [],
    ),
  ) as Settings;
  const [code, name] = [given.get('scenario'), given.get('example')];
  const example = name !== null && EXAMPLES.has(name) ? name : undefined;
  const instead = (why: string): PageState => ({
    source: sourceOfExample(FIRST_EXAMPLE),
    settings,
    notice: `${why} An example is shown instead.`,
  });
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
  for (const name of SETTINGS) if (settings[name] !== undefined) parts.set(name, settings[name]);
  if (text !== EXAMPLES.get(example ?? '')) parts.set('scenario', await packed(text));
  return `${location.href.split('#')[0]}#${parts.toString()}`;
}
