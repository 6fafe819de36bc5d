import { DUMP_HINT, hasOffsets, startsAsDump, type Sink } from '../../for-command.js';
import { DecodeError } from '../../index.js';
import type { Coder } from '../coders/coder.js';

/** The first two lines of any dump lie within this. */
const HEAD_LENGTH = 2048;

/** Refuses hex that has a dump's offsets. Until its start shows that it has none, output waits. */
export function refuseOffsets(open: (write: Sink) => Coder, write: Sink): Coder {
  let head = '';
  let withheld: Buffer[] | undefined = [];
  const inner = open((piece) => (withheld ? withheld.push(Buffer.from(piece)) : write(piece)));
  const start = (): number => head.length - head.trimStart().length;
  const refusal = (): DecodeError => new DecodeError('symbol', start(), DUMP_HINT);

  function release(): void {
    for (const piece of withheld ?? []) write(piece);
    withheld = undefined;
  }

  function watch(step: () => void, isLast: boolean): void {
    try {
      step();
    } catch (error) {
      // An offset of odd length has an error of its own, which names it.
      const isDump = startsAsDump(head) || hasOffsets(head);
      if (isDump && error instanceof DecodeError && /^\s*(\w\w)+\b/.test(head)) throw refusal();
      if (!isDump) release();
      throw error;
    }
    const mayBeDump = /^\s*([\da-f]{0,16}|[\da-f]{6,16}[ \t:][^]*)$/i.test(head);
    if (mayBeDump && !isLast && head.length < HEAD_LENGTH) return;
    if (hasOffsets(head)) throw refusal();
    release();
  }

  return {
    ...inner,
    push(chunk) {
      if (!withheld) return inner.push(chunk);
      head += chunk.toString('latin1', 0, HEAD_LENGTH - head.length);
      watch(() => inner.push(chunk), false);
    },
    finish: () => (withheld ? watch(() => inner.finish(), true) : inner.finish()),
    pending: () => [...(inner.pending?.() ?? []), ...(withheld && head.trim() ? [start()] : [])],
  };
}
