import { expect } from 'vitest';
import { ascii, latin1, outcome, sameBytes, toHex } from './values.js';

const GUARD = 0xa5;
const MARGIN = 40;

function guarded(length) {
  const whole = new Uint8Array(length + 2 * MARGIN).fill(GUARD);
  const isIntact = (used) =>
    [...whole.subarray(0, MARGIN), ...whole.subarray(MARGIN + used)].every(
      (byte) => byte === GUARD,
    );
  return {
    exact: whole.subarray(MARGIN, MARGIN + length),
    roomy: whole.subarray(MARGIN),
    isIntact,
  };
}

/** Every way to encode `bytes` gives `text`, and touches nothing else. */
export function expectEncodes(encoding, bytes, text) {
  const original = bytes.slice();
  expect(encoding.encode(bytes)).toBe(text);
  expect(encoding.encodeLength(bytes.length)).toBe(text.length);
  const { exact, roomy, isIntact } = guarded(text.length);
  expect(encoding.encodeInto(bytes, roomy)).toBe(text.length);
  expect(latin1(exact)).toBe(text);
  expect(isIntact(text.length) && sameBytes(bytes, original)).toBe(true);
}

/** Every way to decode `text` gives `expected`, in the model's form, and touches nothing else. */
export function expectDecodes(encoding, text, expected) {
  const valid = typeof expected === 'string';
  const bytes = ascii(text);
  expect(outcome(() => encoding.decode(text))).toEqual(expected);
  expect(outcome(() => encoding.decode(bytes))).toEqual(expected);
  expect(latin1(bytes)).toBe(latin1(ascii(text)));
  expect(encoding.isValid(text)).toBe(valid);
  expect(outcome(() => bytes.subarray(0, encoding.decodeInto(bytes, bytes)))).toEqual(expected);

  const length = valid ? expected.length / 2 : expected.written;
  const { exact, isIntact } = guarded(length);
  expect(outcome(() => exact.subarray(0, encoding.decodeInto(text, exact)))).toEqual(expected);
  expect(isIntact(length)).toBe(true);
  if (!valid) expect(toHex(exact)).toBe(toHex(encoding.decode(text.slice(0, expected.read))));
}
