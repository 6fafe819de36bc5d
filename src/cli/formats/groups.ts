import type { ByteCodec } from '../../codec/types.js';
import { createGroupFormat, dialectOf } from '../../base85-base45/group-format.js';
import { blockDecoder, blockEncoder } from '../coders/blocks.js';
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
      const format = createGroupFormat({ ...dialect, lineWidth: args.count('wrap') });
      return (write) => blockEncoder(format, write);
    },
    decoder(args) {
      if (args.flag('strict')) return (write) => blockDecoder(createGroupFormat(dialect), write);
      const spare = [...WHITE_SPACE].filter((space) => !dialect.symbols.includes(space));
      const ignore = (dialect.ignore ?? '') + spare.join('');
      const format = createGroupFormat({ ...dialect, ignore });
      return (write) => refusePemHeader(blockDecoder(format, write));
    },
  };
}
