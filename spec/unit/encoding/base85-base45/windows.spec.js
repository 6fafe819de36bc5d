import { expect, test } from 'vitest';
import { WINDOW } from '../../../../src/encoding/backends/layout.js';
import { ASCII85, Z85 } from '../../../../src/index.js';
import { outcome } from '../../../support/values.js';

test('a text of many windows is written and read whole', () => {
  const groups = WINDOW;
  const bytes = new Uint8Array(groups * 4).map((_, i) => [0x86, 0x4f, 0xd2, 0x6f][i % 4]);
  expect(Z85.encode(bytes) === 'Hello'.repeat(groups)).toBe(true);
  expect(Buffer.compare(Z85.decode('Hello'.repeat(groups)), bytes)).toBe(0);
});

test.each([-2, -1, 0, 1])('a group may lie across or end at the edge of a window (%i)', (shift) => {
  const before = ' '.repeat(WINDOW / 4 - 2 + shift);
  expect(outcome(() => ASCII85.decode(`${before}9jqo^`))).toBe('4d616e20');
  expect(outcome(() => ASCII85.decode(`${before}9j`))).toBe('4d');
});

test.each([
  ['z v!!!!', { position: 2, read: 1, written: 4 }],
  ['9j qo^ v!!!!', { position: 7, read: 6, written: 4 }],
  ['<~<~z~>', { position: 3, read: 0, written: 0 }],
  ['z<~z', { position: 2, read: 1, written: 4 }],
])('the error in %j says how far the good groups go', (text, fault) => {
  expect(outcome(() => ASCII85.decode(text))).toMatchObject({ kind: 'symbol', ...fault });
});

test('a prefix is looked for only at the very start', () => {
  const late = `${'0'.repeat(WINDOW)}\ufeff0000`;
  expect(() => Z85.decode(late)).toThrow(
    `invalid symbol at ${WINDOW}: found a non-ASCII character`,
  );
});

test('a result that no string can hold is refused at once', () => {
  expect(() => Z85.encode(new Uint8Array(2 ** 29))).toThrow('use streams');
});

test('zeros that shrink to a fraction of a window go both ways', () => {
  const [bytes, text] = [new Uint8Array(WINDOW * 4), 'z'.repeat(WINDOW)];
  expect(ASCII85.encode(bytes) === text).toBe(true);
  expect(Buffer.compare(ASCII85.decode(text), bytes)).toBe(0);
});

test('a text of over a megabyte is whole, as a string and in place', () => {
  const groups = 2 ** 18;
  const bytes = Buffer.alloc(groups * 4, '864fd26f', 'hex');
  expect(Z85.encode(bytes) === 'Hello'.repeat(groups)).toBe(true);
  const output = Buffer.alloc(groups * 5);
  expect(Z85.encodeInto(bytes, output)).toBe(output.length);
  expect(output.equals(Buffer.alloc(output.length, 'Hello'))).toBe(true);
});

test.each([0, 1, 2, 3, 4])('a NUL is no digit, at place %i of a group', (position) => {
  const text = `${'0'.repeat(position)}\0`.padEnd(20, '0');
  expect(outcome(() => Z85.decode(text))).toMatchObject({ kind: 'symbol', position });
});
