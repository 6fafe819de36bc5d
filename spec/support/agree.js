import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import { ascii, latin1, outcome, sameBytes, toHex } from './values.js';

/** `expect` costs more than the calls that it checks here, so it only reports a difference. */
function expectEqual(actual, expected) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual).toEqual(expected);
}

const GUARD = 0xa5;
const MARGIN = 40;

function guarded(length) {
  const whole = new Uint8Array(length + 2 * MARGIN).fill(GUARD);
  const isGuard = (byte) => byte === GUARD;
  const isIntact = (used) =>
    whole.subarray(0, MARGIN).every(isGuard) && whole.subarray(MARGIN + used).every(isGuard);
  return {
    exact: whole.subarray(MARGIN, MARGIN + length),
    roomy: whole.subarray(MARGIN),
    isIntact,
  };
}

/** Every way to encode `bytes` gives `text`, and touches nothing else. */
export function expectEncodes(encoding, bytes, text) {
  const original = bytes.slice();
  expectEqual(encoding.encode(bytes), text);
  expectEqual(encoding.encodeLength(bytes.length), text.length);
  const { exact, roomy, isIntact } = guarded(text.length);
  expectEqual(encoding.encodeInto(bytes, roomy), text.length);
  expectEqual(latin1(exact), text);
  expectEqual(isIntact(text.length) && sameBytes(bytes, original), true);
}

/** Every way to decode `text` gives `expected`, in the model's form, and touches nothing else. */
export function expectDecodes(encoding, text, expected) {
  const valid = typeof expected === 'string';
  const bytes = ascii(text);
  expectEqual(
    outcome(() => encoding.decode(text)),
    expected,
  );
  expectEqual(
    outcome(() => encoding.decode(bytes)),
    expected,
  );
  expectEqual(latin1(bytes), latin1(ascii(text)));
  expectEqual(encoding.isValid(text), valid);
  expectEqual(
    outcome(() => bytes.subarray(0, encoding.decodeInto(bytes, bytes))),
    expected,
  );

  const length = valid ? expected.length / 2 : expected.written;
  const { exact, isIntact } = guarded(length);
  expectEqual(
    outcome(() => exact.subarray(0, encoding.decodeInto(text, exact))),
    expected,
  );
  expectEqual(isIntact(length), true);
  if (!valid) expectEqual(toHex(exact), toHex(encoding.decode(text.slice(0, expected.read))));
}
