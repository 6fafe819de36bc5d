import { blockDecoder, blockEncoder, defineDialect, dialectOf } from '../../for-command.js';
import type { ByteCodec } from '../../index.js';
import { WHITE_SPACE } from '../coders/coder.js';
import { guarded } from '../guards/guard.js';
import { pemHeaderGuard } from '../guards/pem-header.js';
import { separateLinesGuards, separateWordsGuard, type Piece } from '../guards/separate-values.js';
import type { Format } from './format.js';

/** Base85 or base45. */
export function groupsFormat(codec: ByteCodec): Format {
  const dialect = dialectOf(codec)!;
  const groupLength = dialect.symbols.length === 85 ? 5 : 3;

  function classify(text: string): Piece {
    // Ascii85's frame is no part of a group, and its `z` is a whole one.
    const groups = dialect.adobe ? text.replace(/^<~|~>$|z/g, '') : text;
    const last = groups.slice(groups.length - (groups.length % groupLength));
    if (last === '') return dialect.adobe && text.endsWith('~>') ? 'padded' : 'blocks';
    const { ok, value } = codec.tryDecode(last);
    return ok && codec.encode(value) === last ? 'value' : 'invalid';
  }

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
      const rules = { classify, skipped: ignore, hasFixedBlocks: !dialect.adobe };
      return guarded(
        (write) => blockDecoder(tolerant, write),
        () => [pemHeaderGuard(), ...separateLinesGuards(rules, args), separateWordsGuard(rules)],
      );
    },
  };
}
