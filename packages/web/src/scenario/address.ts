/** The page's state in its address, after the #, which a browser never sends to the server. */
import { messageOf } from '@gmxb/model';
import { EXAMPLES, FIRST_EXAMPLE } from '../examples.ts';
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
  readonly text: string;
  /** The example that the text began as. */
  readonly example?: string;
  readonly settings: Settings;
  /** Why a link could not be opened. */
  readonly notice?: string;
}

export const stateOfExample = (example: string): Omit<PageState, 'settings'> => ({
  text: EXAMPLES.get(example) as string,
  example,
});

export async function openingState(): Promise<PageState> {
  const given = new URLSearchParams(location.hash.slice(1));
  const settings = Object.fromEntries(
    SETTINGS.flatMap((name) =>
      given.has(name) ? [[name, given.get(name)?.slice(0, LONGEST_SETTING)]] : [],
    ),
  ) as Settings;
  const [code, name] = [given.get('scenario'), given.get('example')];
  const example = name !== null && EXAMPLES.has(name) ? name : undefined;
  const instead = (why: string): PageState => ({
    ...stateOfExample(FIRST_EXAMPLE),
    settings,
    notice: `${why} An example is shown instead.`,
  });
  if (code !== null)
    return unpacked(code).then(
      (text) => ({ text, example, settings }),
      (error: unknown) => instead(messageOf(error)),
    );
  if (name !== null && !example) return instead('This link names an example that is not here.');
  return { ...stateOfExample(example ?? FIRST_EXAMPLE), settings };
}

export async function addressOf({ text, example, settings }: PageState): Promise<string> {
  const parts = new URLSearchParams({ ...(example && { example }) });
  for (const name of SETTINGS) if (settings[name] !== undefined) parts.set(name, settings[name]);
  if (text !== EXAMPLES.get(example ?? '')) parts.set('scenario', await packed(text));
  return `${location.href.split('#')[0]}#${parts.toString()}`;
}
