// basenc keeps to ZeroMQ's rule that there are only whole groups.

import {
  blockDecoder,
  blockEncoder,
  defineDialect,
  dialectOf,
  type Sink,
} from '../../for-command.js';
import { DecodeError, Z85 } from '../../index.js';
import type { Coder, OpenCoder } from '../coders/coder.js';
import type { Request } from './arguments.js';
import { skippedCharacters } from './garbage.js';

const { symbols } = dialectOf(Z85)!;

function encoder(width: number, write: Sink): Coder {
  const inner = blockEncoder(defineDialect({ symbols, lineWidth: width }), write);
  let length = 0;
  return {
    push(chunk) {
      length += chunk.length;
      inner.push(chunk);
    },
    finish() {
      if (length % 4 === 0) return inner.finish();
      throw new Error(
        `the input is ${length} bytes, not a multiple of 4; data-encoding encode z85 takes any length`,
      );
    },
  };
}

function decoder(ignoresGarbage: boolean, write: Sink): Coder {
  // Even with `-i`, basenc refuses a NUL here.
  const ignore = skippedCharacters(`${symbols}\0`, ignoresGarbage);
  const inner = blockDecoder(defineDialect({ symbols, ignore }), write);
  return {
    ...inner,
    finish() {
      const [start] = inner.pending();
      if (start === undefined) return;
      // An invalid character is reported by the decoder, whose message names it.
      if ([...inner.held()].some((character) => !symbols.includes(character))) inner.finish();
      throw new DecodeError('length', start, 'the last group has fewer than 5 characters');
    },
  };
}

export const z85Coder =
  ({ decodes, ignoresGarbage, width }: Request): OpenCoder =>
  (write) =>
    decodes ? decoder(ignoresGarbage, write) : encoder(width, write);
