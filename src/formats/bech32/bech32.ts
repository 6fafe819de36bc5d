import {
  checkCount,
  toText,
  type Bytes,
  type BytesLike,
  type TextLike,
} from '../../core/arguments.js';
import { toResult } from '../../core/codec/create.js';
import {
  checkLabel,
  createEnvelope,
  type Envelope,
  type Labelled,
} from '../../core/codec/envelope.js';
import { NO_BYTES } from '../../core/codec/output.js';
import type { DecodeResult } from '../../core/codec/types.js';
import { Fault, orThrow } from '../../core/fault.js';
import { suggest } from '../../core/hints/hint.js';
import { readOptions, type OptionsOrIndex } from '../../core/options.js';
import { asString } from '../../core/text/text.js';
import { readAddress, variantOf } from './address.js';
import { readFrame, USUAL_LIMIT, writeFrame } from './frame.js';
import type { Variant } from './mismatch.js';
import { checkWords, packWords } from './words.js';

/** The last argument of each method of `BECH32` and `BECH32M`. */
export interface Bech32Options {
  /** The longest text in characters, or `Infinity`. Default: 90, past which the checksum weakens. */
  limit?: number;
}

/** Bech32 or bech32m. The label is the human-readable part, in lower case. */
export interface Bech32 extends Envelope {
  /**
   * Writes `bytes` under `label`, all in lower case.
   * @throws {RangeError} for a label that bech32 cannot hold, or a text past `limit`.
   */
  encode(label: string, bytes: BytesLike, options?: Bech32Options): string;
  /**
   * Reads a text that is all in one case, and whose data is whole bytes.
   * @throws {DecodeError} `length` past `limit`; `checksum`, with the `suspects` if they can be told.
   */
  decode(text: TextLike, ...options: OptionsOrIndex<Bech32Options>): Labelled;
  /** As `decode`, but returns the `DecodeError`. */
  tryDecode(text: TextLike, ...options: OptionsOrIndex<Bech32Options>): DecodeResult<Labelled>;
  /** Whether `decode` would succeed. */
  isValid(text: TextLike, ...options: OptionsOrIndex<Bech32Options>): boolean;
  /**
   * As `encode`, for values of five bits.
   * @throws {RangeError} also for a word that is not from 0 to 31.
   */
  encodeWords(label: string, words: ArrayLike<number>, options?: Bech32Options): string;
  /** As `decode`, but gives the values of five bits, whatever their count. */
  decodeWords(
    text: TextLike,
    ...options: OptionsOrIndex<Bech32Options>
  ): { label: string; words: Bytes };
}

/** A label, and values of five bits. */
export interface LabelledWords {
  /** The human-readable part, in lower case. */
  label: string;
  /** The data, in an array of its own. */
  words: Bytes;
}

/** The type of `BECH32` and `BECH32M`. */
export interface Bech32WithWords extends Bech32 {
  /** As `decodeWords`, but returns the `DecodeError`. */
  tryDecodeWords(
    text: TextLike,
    ...options: OptionsOrIndex<Bech32Options>
  ): DecodeResult<LabelledWords>;
  /** Whether `decodeWords` would succeed: the test for data that is not bytes, such as an invoice. */
  isValidWords(text: TextLike, ...options: OptionsOrIndex<Bech32Options>): boolean;
}

type Rest = OptionsOrIndex<Bech32Options>;
const LIMIT_OPTION = { limit: 'number' };

function limitOf(rest: Rest): number {
  const limit = readOptions(rest, LIMIT_OPTION)?.limit ?? USUAL_LIMIT;
  return limit === Infinity ? limit : checkCount('limit', limit, Number.MAX_SAFE_INTEGER);
}

function defineBech32(variant: Variant): Bech32WithWords {
  const write = (label: string, bytes: Uint8Array, ...rest: Rest): string =>
    writeFrame(variant, label, NO_BYTES, bytes, limitOf(rest));

  function read(text: string, _isBytes: boolean, ...rest: Rest): Labelled | Fault {
    const frame = readFrame(variant, text, limitOf(rest));
    if (frame instanceof Fault) return frame;
    const bytes = packWords(frame.words, frame.start, frame.end);
    if (!(bytes instanceof Fault)) return { label: frame.label, bytes };
    const address = readAddress(frame);
    const isAddress = !(address instanceof Fault) && variantOf(address.version) === variant;
    const cause = 'the checksum holds, but the data is not whole bytes';
    const hint = isAddress
      ? [suggest(cause, 'SEGWIT'), ' for an address, or else use ', { term: 'decodeWords' }]
      : suggest(cause, 'decodeWords');
    return new Fault(bytes.kind, bytes.position, hint);
  }

  const encodeWords = (label: string, words: ArrayLike<number>, ...rest: Rest): string =>
    writeFrame(variant, checkLabel(label), checkWords(words), NO_BYTES, limitOf(rest));

  function readAsWords(text: TextLike, rest: Rest): LabelledWords | Fault {
    const frame = readFrame(variant, asString(toText(text)), limitOf(rest));
    if (frame instanceof Fault) return frame;
    return { label: frame.label, words: frame.words.slice(frame.start, frame.end) };
  }

  return createEnvelope(
    { write, read },
    {
      encodeWords,
      decodeWords: (text: TextLike, ...rest: Rest) => orThrow(readAsWords(text, rest)),
      tryDecodeWords: (text: TextLike, ...rest: Rest) => toResult(readAsWords(text, rest)),
      isValidWords: (text: TextLike, ...rest: Rest) => !(readAsWords(text, rest) instanceof Fault),
    },
  );
}

/**
 * BIP-173's bech32, as in Nostr keys and Lightning invoices. For an address, use `SEGWIT`.
 *
 * @example
 * BECH32.encode('note', Uint8Array.of(104, 105)); // => 'note1dp5s7tsjug'
 */
export const BECH32 = /* @__PURE__ */ defineBech32('BECH32');

/**
 * BIP-350's bech32m. For an address, use `SEGWIT`.
 *
 * @example
 * BECH32M.encode('note', Uint8Array.of(104, 105)); // => 'note1dp5sthq7e2'
 */
export const BECH32M = /* @__PURE__ */ defineBech32('BECH32M');
