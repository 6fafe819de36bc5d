import { once } from '../../platform/self-test.js';
import { refuseType } from '../arguments.js';
import { DecodeError } from '../errors.js';
import { Fault } from '../fault.js';
import { asString } from '../text/text.js';
import { createCodec, type Core } from './create.js';
import { withIntoForms } from './into-forms.js';
import type { Codec, FullCodec } from './types.js';
import { checkCodec, coreOf, ThrownFault } from './user-codec.js';

/** What `defineCodec` takes. Any other member is ignored. */
export interface CodecDefinition extends Codec {
  /** Whether `decode` accepts only the texts that `encode` writes. Default: `false`. */
  readonly isCanonical?: boolean;
}

/** An error of the user's `decode` that is no `DecodeError`. Its message may quote the text. */
class CausedFault extends Fault {
  constructor(
    private readonly cause: unknown,
    position = 0,
  ) {
    super('symbol', position, "the codec refused the text; this error's cause says why");
  }

  override shifted(offset: number): Fault {
    return new CausedFault(this.cause, this.position + offset);
  }

  override toError(): DecodeError {
    const cause = { value: this.cause, writable: true, configurable: true };
    return Object.defineProperty(super.toError(), 'cause', cause);
  }
}

/** A `Buffer` is one, and so is an array of another realm. */
const isUint8Array = (value: unknown): value is Uint8Array =>
  Reflect.get(Uint8Array.prototype, Symbol.toStringTag, value) === 'Uint8Array';

function definedCore(codec: Codec): Core {
  return {
    ...coreOf(codec),
    decode(text) {
      let result: unknown;
      try {
        result = codec.decode(asString(text));
      } catch (error) {
        return error instanceof DecodeError ? new ThrownFault(error) : new CausedFault(error);
      }
      if (!isUint8Array(result)) refuseType("decode's result", 'a Uint8Array', result);
      return new Uint8Array(result);
    },
  };
}

/**
 * Gives an `encode` and a `decode` of your own all the methods of this package's codecs.
 *
 * `encode` is given a plain `Uint8Array`, and `decode` a string. A `DecodeError` that `decode`
 * throws passes as it is; any other error becomes a `symbol` error at 0, with that as its `cause`.
 *
 * @throws {TypeError} if a method is missing, and later if one returns a value of the wrong type.
 * @example
 * const BTOA = defineCodec({
 *   encode: (bytes) => btoa(bytesToString(bytes, 'latin1')),
 *   decode: (text) => stringToBytes(atob(text), 'latin1'),
 * });
 * [BTOA.encodeText('hi'), BTOA.isValid('*')]; // => ['aGk=', false]
 */
export function defineCodec(definition: CodecDefinition): FullCodec {
  checkCodec(definition);
  const { isCanonical = false } = definition;
  if (typeof isCanonical !== 'boolean') refuseType('isCanonical', 'a boolean', isCanonical);
  // The methods are taken now, so that the codec stays the same if the object is changed.
  const core = definedCore({
    encode: definition.encode.bind(definition),
    decode: definition.decode.bind(definition),
  });
  return createCodec(
    { isCanonical },
    once(() => withIntoForms(core)),
  );
}
