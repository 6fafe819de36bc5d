import { blockDecoder, blockEncoder, type BlockDecoder, type Sink } from '../../for-command.js';
import { DecodeError, type Encoding, type Specification } from '../../index.js';
import type { Arguments } from '../arguments.js';
import { ASCII, WHITE_SPACE, type Coder } from '../coders/coder.js';
import { withAdvice } from '../terms.js';
import { refuseOffsets } from '../guards/dump-offsets.js';
import { refuseOddWords } from '../guards/hex-words.js';
import { refuseLostPlus } from '../guards/lost-plus.js';
import { refusePemHeader } from '../guards/pem-header.js';
import { FIELD_OPTIONS, type Format } from './format.js';
import { applyFields, findRemedy } from './specification-options.js';

export interface BitStreamFormat extends Format {
  /** The encoding, as the options change it. */
  encoding(args: Arguments): Encoding;
}

/** A decoder whose errors name the options that read the block at fault. */
function advisingDecoder(encoding: Encoding, write: Sink): BlockDecoder & Coder {
  const inner = blockDecoder(encoding, write);
  function advise(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      const remedy = findRemedy(encoding.specification(), inner.held());
      throw remedy ? withAdvice(error, `try ${remedy}`) : error;
    }
  }
  return {
    ...inner,
    readsNul: encoding.interpret('\0').kind !== 'invalid',
    push: (chunk) => advise(() => inner.push(chunk)),
    finish: () => advise(() => inner.finish()),
  };
}

const isSymbol = (encoding: Encoding, character: string): boolean =>
  encoding.interpret(character).kind === 'symbol';

/** Skips the white space that `given` has no use for, unless that could give the wrong bytes. */
function tolerantDecoder(given: Encoding, isSpaceMeaningless: boolean, write: Sink): Coder {
  const spare = [...WHITE_SPACE].filter((space) => given.interpret(space).kind === 'invalid');
  const encoding = given.specification().ignore(spare.join('')).encoding();
  const open = (sink: Sink): BlockDecoder => advisingDecoder(encoding, sink);
  const skipsAll = [...WHITE_SPACE].every((space) => encoding.interpret(space).kind === 'ignored');
  if (isSpaceMeaningless || !skipsAll) return open(write);

  if (encoding.bitWidth === 6 && isSymbol(encoding, '+'))
    return refuseLostPlus(encoding, open, write);
  const isHex = /^0123456789abcdef$/i.test(encoding.specification().toJSON().symbols);
  const skipsMore = ASCII.some(
    (character) =>
      !WHITE_SPACE.includes(character) && encoding.interpret(character).kind === 'ignored',
  );
  if (!isHex) return open(write);
  return refuseOffsets(
    (sink) => (skipsMore ? open(sink) : refuseOddWords(open(sink), encoding)),
    write,
  );
}

/** Whether the user has said that spaces are to be skipped, which a preset cannot say for them. */
const ignoresSpace = (encoding: Encoding, args: Arguments): boolean =>
  args.texts('ignore').some((characters) => characters.includes(' ')) ||
  ((args.has('spec') || args.has('separator')) && encoding.interpret(' ').kind === 'ignored');

export function bitStreamFormat(base: () => Specification): BitStreamFormat {
  const encodingOf = (args: Arguments): Encoding => applyFields(base(), args);
  return {
    kind: 'bit stream',
    options: Object.keys(FIELD_OPTIONS),
    encoding: encodingOf,
    codec: () => base().wrap(null).encoding(),
    encoder(args) {
      const encoding = encodingOf(args);
      return (write) => blockEncoder(encoding, write);
    },
    decoder(args) {
      const encoding = encodingOf(args);
      if (args.flag('strict')) return (write) => advisingDecoder(encoding, write);
      const isSpaceMeaningless = ignoresSpace(encoding, args);
      return (write) => refusePemHeader(tolerantDecoder(encoding, isSpaceMeaningless, write));
    },
  };
}
