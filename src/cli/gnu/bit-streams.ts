import { blockDecoder, blockEncoder } from '../../for-command.js';
import { DecodeError, type Specification } from '../../index.js';
import type { OpenCoder } from '../coders/coder.js';
import type { Request } from './arguments.js';
import { skippedCharacters } from './garbage.js';

/**
 * Coreutils 9.1 lets any trailing bits pass but requires padding; 9.5 does the opposite. This reads
 * what either reads, so it checks those bits only in a last block that has no padding.
 */
function decoderOf(base: Specification, ignoresGarbage: boolean): OpenCoder {
  const { symbols, padding, translate } = base.toJSON();
  const used = symbols + (padding ?? '') + (translate?.from ?? '');
  const unpadded = base.requirePadding(false).ignore(skippedCharacters(used, ignoresGarbage));
  return (write) => {
    const inner = blockDecoder(unpadded.checkTrailingBits(false).encoding(), write);
    return {
      ...inner,
      finish() {
        const last = unpadded.encoding().tryDecode(inner.held());
        if (!last.ok && last.error.kind === 'trailing') {
          throw new DecodeError('trailing', inner.pending().at(-1)!);
        }
        inner.finish();
      },
    };
  };
}

export function bitStreamCoder(base: Specification, request: Request): OpenCoder {
  if (request.decodes) return decoderOf(base, request.ignoresGarbage);
  return (write) => blockEncoder(base.wrap(request.width, '\n').encoding(), write);
}
