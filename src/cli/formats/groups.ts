import { blockDecoder, blockEncoder, defineDialect, dialectOf } from '../../for-command.js';
import type { ByteCodec } from '../../index.js';
import { WHITE_SPACE } from '../coders/coder.js';
import { refusePemHeader } from '../guards/pem-header.js';
import type { Format } from './format.js';

/** Base85 or base45. */
export function groupsFormat(codec: ByteCodec): Format {
  const dialect = dialectOf(codec)!;
  return {
    kind: `base${dialect.symbols.length}`,
    options: ['wrap'],
    codec: () => codec,
    encoder(args) {
      const wrapped = defineDialect({ ...dialect, lineWidth: args.count('wrap') });
      return (write) => blockEncoder(wrapped, write);
    },
    decoder(args) {
      if (args.flag('strict')) return (write) => blockDecoder(codec, write);
      const spare = [...WHITE_SPACE].filter((space) => !dialect.symbols.includes(space));
      const ignore = (dialect.ignore ?? '') + spare.join('');
      const tolerant = defineDialect({ ...dialect, ignore });
      return (write) => refusePemHeader(blockDecoder(tolerant, write));
    },
  };
}
