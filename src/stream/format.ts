import type { BlockFormat } from '../codec/block-format.js';
import { ownCore } from '../codec/core.js';
import { describeValue } from '../codec/input.js';
import type { ByteCodec } from '../codec/types.js';
import { formatOf, hasSpecification } from '../encoding/encoding.js';
import { groupFormatOf } from '../groups/group-format.js';

export function streamFormat(codec: ByteCodec): BlockFormat {
  const format = hasSpecification(codec) ? formatOf(codec) : groupFormatOf(codec);
  if (format) return format;
  const given = ownCore(codec) ? 'a codec that takes its input whole' : describeValue(codec);
  throw new TypeError(`a stream needs an Encoding, base85 or BASE45, not ${given}`);
}
