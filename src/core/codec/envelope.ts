import {
  refuseType,
  toBytes,
  toText,
  type Bytes,
  type BytesLike,
  type TextLike,
} from '../arguments.js';
import { Fault, orThrow } from '../fault.js';
import { asString } from '../text/text.js';
import { toResult } from './create.js';
import type { DecodeResult } from './types.js';

/** What an envelope holds. */
export interface Labelled {
  /** What the bytes are, in the format's own terms. */
  label: string;
  /** The data, in an array of its own. */
  bytes: Bytes;
}

/**
 * A format for bytes with a label. It is frozen, and its methods work detached.
 *
 * @example
 * DATA_URL.encode('text/plain', Uint8Array.of(104, 105)); // => 'data:text/plain;base64,aGk='
 * MULTIBASE.decode('f6869'); // => { label: 'base16', bytes: Uint8Array.of(104, 105) }
 */
export interface Envelope {
  /**
   * Writes `bytes` under `label`.
   * @throws {RangeError} for a label that the format cannot hold.
   */
  encode(label: string, bytes: BytesLike): string;
  /**
   * Reads the label and the bytes back.
   * @throws {DecodeError} with the position counted from the start of the whole text.
   */
  decode(text: TextLike): Labelled;
  /** As `decode`, but returns the `DecodeError`. */
  tryDecode(text: TextLike): DecodeResult<Labelled>;
  /** Whether `decode` would succeed. */
  isValid(text: TextLike): boolean;
}

/** What an envelope implements, for arguments that are already checked. `Rest` is any further ones. */
interface EnvelopeCore<Rest extends unknown[]> {
  write(label: string, bytes: Uint8Array, ...rest: Rest): string;
  /** `isBytes` if each character of `text` stands for one of the caller's bytes. */
  read(text: string, isBytes: boolean, ...rest: Rest): Labelled | Fault;
}

export const checkLabel = (label: string): string =>
  typeof label === 'string' ? label : refuseType('the label', 'a string', label);

/** The longest part of a label that a message quotes. */
const QUOTED_LENGTH = 64;

export const quote = (label: string): string =>
  JSON.stringify(label.length > QUOTED_LENGTH ? `${label.slice(0, QUOTED_LENGTH)}…` : label);

/** The members of every envelope, and `extras`, frozen. */
export function createEnvelope<Rest extends unknown[], Extras extends object>(
  core: EnvelopeCore<Rest>,
  extras: Extras,
) {
  const read = (text: TextLike, rest: Rest): Labelled | Fault =>
    core.read(asString(toText(text)), typeof text !== 'string', ...rest);
  return Object.freeze({
    encode: (label: string, bytes: BytesLike, ...rest: Rest) =>
      core.write(checkLabel(label), toBytes(bytes, 'the data', 'TextEncoder'), ...rest),
    decode: (text: TextLike, ...rest: Rest) => orThrow(read(text, rest)),
    tryDecode: (text: TextLike, ...rest: Rest) => toResult(read(text, rest)),
    isValid: (text: TextLike, ...rest: Rest) => !(read(text, rest) instanceof Fault),
    ...extras,
  });
}
