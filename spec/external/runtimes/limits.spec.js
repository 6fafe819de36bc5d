import { constants } from 'node:buffer';
import { expect, test } from 'vitest';
import { BASE64, HEX } from '../../../dist/index.js';
import { faultOf } from '../../support/values.js';

// Each of these takes gigabytes of memory and many seconds, which keeps them out of `npm test`.

test('offsets are right past 2^31', () => {
  const length = 2 ** 31 + 8;
  const text = new Uint8Array(length).fill(0x41);
  text.set([0x51, 0x55, 0x4a, 0x44], length - 4);
  const bytes = BASE64.decode(text);
  expect([bytes.length, ...bytes.subarray(-4)]).toEqual([(length / 4) * 3, 0, 65, 66, 67]);
  text[length - 2] = 0x2a;
  expect(faultOf(BASE64.tryDecode(text).error)).toEqual({
    kind: 'symbol',
    position: length - 2,
    read: length - 4,
    written: (length / 4) * 3 - 3,
  });
});

test('decodeText of more than a string holds says so', () => {
  const text = new Uint8Array((constants.MAX_STRING_LENGTH + 8) * 2).fill(0x34);
  expect(() => HEX.decodeText(text)).toThrow(
    new RangeError('the decoded text is too long for a string; use decode'),
  );
});

test('a long text is not cut inside a character', () => {
  const text = `${'a'.repeat(1e8 - 2)}😀`;
  expect(BASE64.decodeText(BASE64.encodeText(text)) === text).toBe(true);
});
