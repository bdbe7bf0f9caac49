/** A scenario's text as part of a link: deflated, and in the base 64 of URLs. */
import { InputError } from '@gmxb/model';
import { MOST_CHARACTERS } from './draft.ts';

const FORMAT = 'deflate-raw';

export async function packed(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(FORMAT));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** A short link can unpack to gigabytes, so this stops at the limit. */
export async function unpacked(code: string): Promise<string> {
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
