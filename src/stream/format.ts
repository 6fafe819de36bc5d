import type { BlockFormat } from '../blocks/block-format.js';
import { ownCore } from '../codec/core.js';
import { describeValue } from '../arguments/input.js';
import type { ByteCodec } from '../codec/types.js';
import { formatOf, hasSpecification } from '../bit-stream/encoding.js';
import { groupFormatOf } from '../base85-base45/group-format.js';

export function streamFormat(codec: ByteCodec): BlockFormat {
  const format = hasSpecification(codec) ? formatOf(codec) : groupFormatOf(codec);
  if (format) return format;
  const given = ownCore(codec) ? 'a codec that takes its input whole' : describeValue(codec);
  throw new TypeError(`a stream needs an Encoding, base85 or BASE45, not ${given}`);
}
