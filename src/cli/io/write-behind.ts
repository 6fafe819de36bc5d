// A pipe holds 64 KiB, so a writer mostly waits for its reader, and the reader then for the next
// piece to be made. With the writing on another thread, all three go on at once.

import { ioFailure } from '../failures.js';
import type { Chunks } from './input.js';
import type { Output } from './output.js';

/** Enough that handing it to the other thread costs next to nothing. */
const BATCH_SIZE = 2 ** 20;

/** Runs `work` with an output that is written between its chunks, while it goes on. */
export async function withWriteBehind(
  output: Output,
  chunks: Chunks,
  work: (output: Output, chunks: Chunks) => Promise<void>,
): Promise<void> {
  let filling = Buffer.allocUnsafeSlow(BATCH_SIZE * 2);
  let leaving = Buffer.allocUnsafeSlow(BATCH_SIZE * 2);
  let length = 0;
  let writing: Promise<Error | void> | undefined;

  function write(data: Uint8Array | string): void {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    const end = length + bytes.length;
    if (end > filling.length) filling = Buffer.concat([filling], end * 2);
    filling.set(bytes, length);
    length = end;
  }

  async function settle(): Promise<void> {
    const failure = await writing;
    if (failure) throw failure;
  }

  async function flush(): Promise<void> {
    await settle();
    writing = output
      .stream!.write(filling.subarray(0, length))
      .catch((error: unknown) => ioFailure('write', output.name, error));
    [filling, leaving] = [leaving, filling];
    length = 0;
  }

  async function* paced(): Chunks {
    for await (const chunk of chunks) {
      yield chunk;
      if (length >= BATCH_SIZE) await flush();
    }
  }

  try {
    await work({ ...output, write }, paced());
  } finally {
    await flush();
    await settle();
  }
}
