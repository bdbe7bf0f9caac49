export async function* inflated(data: Uint8Array): AsyncIterable<Uint8Array> {
  const stream = new Blob([data.slice()])
    .stream()
    .pipeThrough(new DecompressionStream('deflate-raw'));
  // Not every browser can loop over a stream itself.
  const reader = stream.getReader();
  for (let piece; !(piece = await reader.read()).done;) yield piece.value;
}
