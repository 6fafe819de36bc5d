import { PLAIN_BACKENDS } from '../../encoding/backends/backend.js';
import { groupFormatOf } from '../../encoding/base85-base45/format.js';
import { BitFormat } from '../../encoding/bit-stream/format.js';
import type { BlockFormat } from '../../encoding/block-format.js';
import { hasSpecification, tablesOf, type Specified } from '../alphabet/introspect.js';
import { describeValue } from '../arguments.js';
import { ownCore } from '../codec/create.js';
import type { ByteCodec } from '../codec/types.js';

/** An `Encoding` of another copy of the package is compiled again, for plain JavaScript. */
function bitFormatOf(encoding: Specified): BlockFormat {
  const core = ownCore(encoding);
  return core instanceof BitFormat ? core : new BitFormat(tablesOf(encoding), PLAIN_BACKENDS);
}

export function streamFormat(codec: ByteCodec): BlockFormat {
  const format = hasSpecification(codec) ? bitFormatOf(codec) : groupFormatOf(codec);
  if (format) return format;
  const given = ownCore(codec) ? 'a codec that takes its input whole' : describeValue(codec);
  throw new TypeError(`a stream needs an Encoding, base85 or BASE45, not ${given}`);
}
