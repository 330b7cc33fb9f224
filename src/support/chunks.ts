/** Regroups a byte stream into chunks of one size; only the last may be shorter. */
export async function* inChunks(content: AsyncIterable<Buffer>, size: number): AsyncIterable<Buffer> {
  let chunk = Buffer.allocUnsafe(size);
  let filled = 0;
  for await (const piece of content) {
    for (let offset = 0; offset < piece.length;) {
      const copied = piece.copy(chunk, filled, offset);
      offset += copied;
      filled += copied;
      if (filled < size) continue;
      yield chunk;
      [chunk, filled] = [Buffer.allocUnsafe(size), 0];
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}
