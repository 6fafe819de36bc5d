// `0x` takes the room of one byte. So this is hex with a zero byte in front, whose second digit is
// written as `x`; lines, words and positions then all come out right.

import { HEX, HEX_0X } from '../../index.js';
import { isWhiteSpace, type OpenCoder } from '../coders/coder.js';
import { guarded } from '../guards/guard.js';
import { separateLinesGuards, type ValueRules } from '../guards/separate-values.js';
import { bitStreamFormat } from './bit-stream.js';
import type { Format } from './format.js';

const ZERO = 0x30;
const LOWER_X = 0x78;
const UPPER_X = 0x58;

const writingPrefix =
  (open: OpenCoder): OpenCoder =>
  (write) => {
    let isStarted = false;
    const inner = open((text) => {
      if (isStarted) return write(text);
      const prefix = Buffer.from(text);
      prefix[prefix.lastIndexOf(ZERO)] = LOWER_X;
      isStarted = true;
      write(prefix);
    });
    inner.push(Buffer.of(0));
    return inner;
  };

const readingPrefix =
  (open: OpenCoder): OpenCoder =>
  (write) => {
    let state: 'start' | 'after zero' | 'body' = 'start';
    let bytesToDrop = 0;
    const inner = open((bytes) => {
      write(bytes.subarray(bytesToDrop));
      if (bytes.length > 0) bytesToDrop = 0;
    });
    function findPrefix(chunk: Buffer): void {
      for (let at = 0; at < chunk.length && state !== 'body'; at++) {
        const code = chunk[at]!;
        if (isWhiteSpace(code)) continue;
        if (state === 'after zero' && (code === LOWER_X || code === UPPER_X)) {
          chunk[at] = ZERO;
          bytesToDrop = 1;
        }
        state = state === 'start' && code === ZERO ? 'after zero' : 'body';
      }
    }
    return {
      ...inner,
      push(chunk) {
        findPrefix(chunk);
        inner.push(chunk);
      },
    };
  };

/** Lines with no prefix are judged as those of plain hex are. */
const PREFIXED: ValueRules = {
  classify: (text) => (/^0x([\da-f]{2})*$/i.test(text) ? 'value' : 'invalid'),
  isSelfDelimiting: true,
};

const hex = bitStreamFormat(() => HEX.specification());

export const HEX_0X_FORMAT: Format = {
  kind: 'prefixed',
  options: ['wrap', 'ignore'],
  codec: () => HEX_0X,
  encoder: (args) => writingPrefix(hex.encoder(args)),
  decoder(args) {
    const open = readingPrefix(hex.decoder(args));
    return args.flag('strict') ? open : guarded(open, () => separateLinesGuards(PREFIXED, args));
  },
};
