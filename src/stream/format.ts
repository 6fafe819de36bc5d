import { describeValue } from '../arguments/describe.js';
import { PLAIN_BACKENDS } from '../backends/backend.js';
import { groupFormatOf } from '../base85-base45/group-format.js';
import { BitFormat } from '../bit-stream/bit-format.js';
import type { BlockFormat } from '../blocks/block-format.js';
import { ownCore } from '../codec/core.js';
import type { ByteCodec } from '../codec/types.js';
import { hasSpecification, tablesOf, type Specified } from '../rules/stated.js';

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
