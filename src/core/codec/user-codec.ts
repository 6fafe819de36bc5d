// Gives any codec, a user-supplied one too, the interface that our own formats implement.

import { viewBytes } from '../../platform/views.js';
import { describeValue, refuseType, type Bytes, type Text } from '../arguments.js';
import { DecodeError } from '../errors.js';
import { Fault } from '../fault.js';
import { hintOf } from '../hints/hint.js';
import { asString } from '../text/text.js';
import { ownCore, type Core } from './create.js';
import type { Codec, FullCodec } from './types.js';

/** A `DecodeError` that a user's codec threw, which is thrown again unchanged unless its position must be shifted. */
export class ThrownFault extends Fault {
  constructor(readonly error: DecodeError) {
    super(error.kind, error.position, hintOf(error) ?? error.hint, error.read, error.written);
  }

  override toError(): DecodeError {
    return this.error;
  }
}

export function checkCodec(codec: Codec): void {
  const { encode, decode } = Object(codec) as Record<string, unknown>;
  if (typeof encode === 'function' && typeof decode === 'function') return;
  throw new TypeError(
    `a codec must have encode and decode methods, which ${describeValue(codec)} lacks`,
  );
}

/** Bytes are copied both ways, as the codec may keep them, change them or call the library. */
function adapt(codec: Codec): Core {
  return {
    encode(bytes) {
      const text = codec.encode(new Uint8Array(bytes));
      return typeof text === 'string' ? text : refuseType("encode's result", 'a string', text);
    },
    decode(text) {
      let result: Uint8Array;
      try {
        result = codec.decode(asString(text));
      } catch (error) {
        if (error instanceof DecodeError) return new ThrownFault(error);
        throw error;
      }
      const bytes = Array.isArray(result) ? result : viewBytes(result);
      return new Uint8Array(bytes ?? refuseType("decode's result", 'a Uint8Array', result));
    },
  };
}

export const saysCanonical = (codec: Codec): boolean =>
  (codec as Partial<FullCodec>).isCanonical === true;

export const coreOf = (codec: Codec): Core => ownCore(codec) ?? adapt(codec);

/** A `length` fault at the place where `text` should end, unless it decoded to `size` bytes. */
export function sizeFault(core: Core, text: Text, bytes: Bytes, size: number): Fault | undefined {
  const found = bytes.length;
  if (found === size) return undefined;
  const end = found > size ? core.encode(bytes.subarray(0, size)).length : text.length;
  const hint = `expected ${size} ${size === 1 ? 'byte' : 'bytes'}, found ${found}`;
  return new Fault('length', Math.min(end, text.length), hint);
}
