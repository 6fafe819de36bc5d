import { blockDecoder, blockEncoder, type Sink } from '../../for-command.js';
import { DecodeError, type Encoding, type Specification } from '../../index.js';
import type { Arguments } from '../arguments.js';
import { ASCII, WHITE_SPACE, type Coder, type OpenCoder } from '../coders/coder.js';
import { dumpOffsetsGuard } from '../guards/dump-offsets.js';
import { guarded, type Guard } from '../guards/guard.js';
import { hexWordsGuard } from '../guards/hex-words.js';
import { lostPlusGuard } from '../guards/lost-plus.js';
import { pemHeaderGuard } from '../guards/pem-header.js';
import { psqlMarksGuard } from '../guards/psql-marks.js';
import {
  separateLinesGuards,
  separateWordsGuard,
  type ValueRules,
} from '../guards/separate-values.js';
import { withAdvice } from '../terms.js';
import { FIELD_OPTIONS, type Format } from './format.js';
import { applyFields, findRemedy } from './specification-options.js';

export interface BitStreamFormat extends Format {
  /** The encoding, as the options change it. */
  encoding(args: Arguments): Encoding;
}

/** A decoder whose errors name the options that read the block at fault. */
function advisingDecoder(encoding: Encoding, write: Sink): Coder {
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
    pending: () => inner.pending(),
    readsNul: encoding.interpret('\0').kind !== 'invalid',
    push: (chunk) => advise(() => inner.push(chunk)),
    finish: () => advise(() => inner.finish()),
  };
}

/** `skipped` is all that `encoding` ignores. */
function valueRulesOf(encoding: Encoding, skipped: string): ValueRules {
  const { padding, requirePadding = true } = encoding.specification().toJSON();
  const blockLength = 8 / (encoding.bitWidth & -encoding.bitWidth);
  let unpadded: Encoding | undefined;
  return {
    skipped,
    hasFixedBlocks: true,
    padding: padding ?? undefined,
    // Lists of tokens have often lost their padding, and may be whole blocks when joined.
    remedy: padding && requirePadding ? '--each-line --no-require-padding' : undefined,
    classify(text) {
      if (text.length % blockLength === 0) return text.at(-1) === padding ? 'padded' : 'blocks';
      unpadded ??= padding ? encoding.specification().requirePadding(false).encoding() : encoding;
      return unpadded.isValid(text) ? 'value' : 'invalid';
    },
  };
}

/** Whether the user has said that spaces are to be skipped, which a preset cannot say for them. */
const ignoresSpace = (encoding: Encoding, args: Arguments): boolean =>
  args.texts('ignore').some((characters) => characters.includes(' ')) ||
  ((args.has('spec') || args.has('separator')) && encoding.interpret(' ').kind === 'ignored');

/** Skips the white space that `given` has no use for, under the guards that its alphabet needs. */
function tolerantDecoder(given: Encoding, args: Arguments): OpenCoder {
  const spare = [...WHITE_SPACE].filter((space) => given.interpret(space).kind === 'invalid');
  const encoding = given.specification().ignore(spare.join('')).encoding();
  const skipped = ASCII.filter((one) => encoding.interpret(one).kind === 'ignored').join('');
  const skips = (characters: string): boolean =>
    [...characters].every((one) => skipped.includes(one));
  const guardsSpaces = skips(WHITE_SPACE) && !ignoresSpace(given, args);
  const hasPlus = encoding.bitWidth === 6 && encoding.interpret('+').kind === 'symbol';
  const isHex = /^0123456789abcdef$/i.test(encoding.specification().toJSON().symbols);
  const rules = valueRulesOf(encoding, skipped);

  function guardsFor(decoder: Coder): Guard[] {
    const guards = [pemHeaderGuard()];
    if (isHex && guardsSpaces) guards.push(dumpOffsetsGuard());
    if (isHex && guardsSpaces && skipped === WHITE_SPACE) guards.push(hexWordsGuard(encoding));
    if (hasPlus && skips(WHITE_SPACE) && !args.count('wrap')) guards.push(psqlMarksGuard());
    if (hasPlus && guardsSpaces)
      guards.push(lostPlusGuard(encoding, () => decoder.pending!().length));
    if (skips('\r\n')) guards.push(...separateLinesGuards(rules, args));
    if (guardsSpaces) guards.push(separateWordsGuard(rules));
    return guards;
  }
  return guarded((write) => advisingDecoder(encoding, write), guardsFor);
}

/** The lines of a preset such as base64-mime would break up a value of `--each-line`. */
function withoutLines(encoding: Encoding): Encoding {
  const specification = encoding.specification();
  const hasLines = /[\r\n]/.test(specification.toJSON().wrap?.separator ?? '');
  return hasLines ? specification.wrap(null).encoding() : encoding;
}

export function bitStreamFormat(base: () => Specification): BitStreamFormat {
  const encodingOf = (args: Arguments): Encoding => applyFields(base(), args);
  return {
    kind: 'bit stream',
    options: Object.keys(FIELD_OPTIONS),
    encoding: encodingOf,
    codec: () => base().wrap(null).encoding(),
    encoder(args) {
      const encoding = args.flag('each-line') ? withoutLines(encodingOf(args)) : encodingOf(args);
      return (write) => blockEncoder(encoding, write);
    },
    decoder(args) {
      const encoding = encodingOf(args);
      if (args.flag('strict')) return (write) => advisingDecoder(encoding, write);
      return tolerantDecoder(encoding, args);
    },
  };
}
