import {
  checkCount,
  refuseType,
  toBytes,
  toText,
  type BytesLike,
  type TextLike,
} from '../../core/arguments.js';
import { toResult } from '../../core/codec/create.js';
import { checkLabel } from '../../core/codec/envelope.js';
import type { DecodeResult } from '../../core/codec/types.js';
import type { DecodeError } from '../../core/errors.js';
import { Fault, orThrow } from '../../core/fault.js';
import { asString } from '../../core/text/text.js';
import { MAX_VERSION, readAddress, refuseSize, variantOf, type SegwitAddress } from './address.js';
import { readFrame, schemeFault, USUAL_LIMIT, writeFrame } from './frame.js';
import type { Variant } from './mismatch.js';

/** The type of `SEGWIT`. It is frozen, and its methods work detached. */
export interface Segwit {
  /**
   * Writes an address, in the variant of bech32 that its version requires.
   * @throws {RangeError} for a bad label, a version past 16, or a program of a wrong length.
   */
  encode(label: string, version: number, bytes: BytesLike): string;
  /**
   * Reads an address of any network, so the caller checks the label.
   * @throws {DecodeError} `checksum`, also for the wrong variant; `range` for the version; `length`.
   */
  decode(text: TextLike): SegwitAddress;
  /** As `decode`, but returns the `DecodeError`. */
  tryDecode(text: TextLike): DecodeResult<SegwitAddress>;
  /** Whether `decode` would succeed. */
  isValid(text: TextLike): boolean;
}

const TOO_LONG = 'an address has at most 90 characters';

function encode(label: string, version: number, bytes: BytesLike): string {
  checkLabel(label);
  if (typeof version !== 'number') refuseType('the version', 'a number', version);
  checkCount('the version', version, MAX_VERSION, 0);
  const program = toBytes(bytes, 'the program');
  const refusal = refuseSize(version, program.length);
  if (refusal) throw new RangeError(refusal);
  const text = writeFrame(variantOf(version), label, [version], program, Infinity);
  if (text.length > USUAL_LIMIT) throw new RangeError(`the label is too long: ${TOO_LONG}`);
  return text;
}

const VARIANTS: Variant[] = ['BECH32', 'BECH32M'];

/** The version may be what is mistyped, so the variant is the one that has the fewest suspects. */
class EitherMismatch extends Fault {
  constructor(private text: string) {
    super('checksum', 0);
  }

  override toError(): DecodeError {
    const faults = [
      readFrame('BECH32', this.text, USUAL_LIMIT),
      readFrame('BECH32M', this.text, USUAL_LIMIT),
    ] as Fault[];
    // The error's stack trace keeps this fault alive.
    this.text = '';
    const [first, second] = faults.map((fault) => fault.toError()) as [DecodeError, DecodeError];
    const countOf = ({ suspects }: DecodeError): number => suspects?.length || Infinity;
    return countOf(second) < countOf(first) ? second : first;
  }
}

function read(given: TextLike): SegwitAddress | Fault {
  const text = asString(toText(given));
  if (text.length > USUAL_LIMIT)
    return schemeFault(text, new Fault('length', USUAL_LIMIT, TOO_LONG));
  for (const variant of VARIANTS) {
    const frame = readFrame(variant, text, USUAL_LIMIT);
    if (frame instanceof Fault) continue;
    const address = readAddress(frame);
    if (address instanceof Fault || variantOf(address.version) === variant) return address;
    const [found, needed] = [variant, variantOf(address.version)].map((name) => name.toLowerCase());
    const hint = `the checksum is ${found}'s, and version ${address.version} needs ${needed}'s`;
    return new Fault('checksum', frame.end, hint);
  }
  return new EitherMismatch(text);
}

/**
 * Bitcoin's SegWit addresses, by BIP-173 and BIP-350.
 *
 * @example
 * SEGWIT.decode('BC1SW50QGDZ25J'); // => { label: 'bc', version: 16, bytes: Uint8Array.of(0x75, 0x1e) }
 */
export const SEGWIT: Segwit = /* @__PURE__ */ Object.freeze({
  encode,
  decode: (text: TextLike) => orThrow(read(text)),
  tryDecode: (text: TextLike) => toResult(read(text)),
  isValid: (text: TextLike) => !(read(text) instanceof Fault),
});
