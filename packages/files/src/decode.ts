/** Text from the first `most` bytes of a file: UTF-8, UTF-16 with or without a byte-order mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array, most = Infinity): string {
  return decode(bytes.subarray(0, most), bytes.length > most).replace(/\r\n?/g, '\n');
}

function decode(bytes: Uint8Array, cutShort: boolean): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: cutShort });
  } catch {
    // Node reads this code page as Latin-1, which has control characters where it has punctuation.
    const latin = new TextDecoder('latin1').decode(bytes);
    return latin.replace(
      /[\x80-\x9f]/g,
      (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80],
    );
  }
}

const WINDOWS_1252 = '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ';
