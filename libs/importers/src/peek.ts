export interface Peeked<Chunk> {
  /** The first chunks: at least the wanted length, unless the stream is shorter. */
  readonly head: Chunk[];
  /** The whole stream, with the head. */
  readonly all: AsyncGenerator<Chunk>;
}

/** Looks ahead in a stream of bytes, text or batches. */
export async function peek<Chunk extends { readonly length: number }>(
  stream: AsyncGenerator<Chunk>,
  wanted: number,
): Promise<Peeked<Chunk>> {
  const waiting: Chunk[] = [];
  for (let length = 0; length < wanted;) {
    const next = await stream.next();
    if (next.done) break;
    waiting.push(next.value);
    length += next.value.length;
  }
  async function* all(): AsyncGenerator<Chunk> {
    yield* waiting.splice(0);
    yield* stream;
  }
  return { head: [...waiting], all: all() };
}
