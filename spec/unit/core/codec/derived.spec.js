// What `defineCodec` and `defineEnvelope` add to a format's own work.

import { expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import { ascii, faultOf, thrown } from '../../../support/values.js';

const { BASE64, DATA_URL, DecodeError, HEX, IntegerCodec, PEM, withPrefix } = library;

test('the result of tryDecode is its own, and outlives the next call', () => {
  const { value } = HEX.tryDecode('0102');
  HEX.decodeText('6162');
  expect([value, value.buffer.byteLength]).toEqual([Uint8Array.of(1, 2), 2]);
});

test('decodeInto writes nothing past the good blocks, whoever decoded them', () => {
  const output = new Uint8Array(900).fill(1);
  const { written } = thrown(() =>
    BASE64.decodeInto(`${'AAAA'.repeat(200)}*${'A'.repeat(399)}`, output),
  );
  expect([written, output.indexOf(1), output.lastIndexOf(0)]).toEqual([600, 600, 599]);
});

test.each([
  [() => HEX.encodeInto(ascii('a'), []), 'output must be a buffer or a view, not an array'],
  [() => HEX.decodeInto('61', 'a'), 'output must be a buffer or a view, not a string'],
  [() => HEX.encode(5), 'bytes must be a buffer or a view, not a number'],
  [
    () => withPrefix({ encode: () => 5, decode: HEX.decode }, '').encodeText('a'),
    "encode's result must be a string, not a number",
  ],
  [
    () => withPrefix({ encode: HEX.encode, decode: String }, '').decode('61'),
    "decode's result must be a Uint8Array, not a string",
  ],
])('a wrong type is named (%#)', (mistake, message) => {
  expect(mistake).toThrow(new TypeError(message));
});

test("an error of a user's codec that claims no bytes keeps what it has read", () => {
  const decode = () => {
    throw new DecodeError('symbol', 3, '', 2, 0);
  };
  const error = thrown(() =>
    withPrefix({ encode: HEX.encode, decode }, '').decodeInto('abcd', new Uint8Array(2)),
  );
  expect(faultOf(error)).toEqual({ kind: 'symbol', position: 3, read: 2, written: 0 });
});

test('too few bytes are a fault at the end of the text, and too many where it should end', () => {
  const { tryDecode } = new IntegerCodec(HEX.specification().ignore(' ').encoding(), { bits: 16 });
  expect(['01   ', '010203'].map((text) => tryDecode(text).error.position)).toEqual([5, 4]);
});

test('a message quotes only the start of a long label', () => {
  const label = '\n'.padEnd(64, 'a');
  expect(() => PEM.encode(label, ascii(''))).toThrow(JSON.stringify(label));
  expect(() => PEM.encode(`${label}b`, ascii(''))).toThrow(JSON.stringify(`${label}…`));
});

test("an envelope reads a string's characters as UTF-8, and bytes as they are", () => {
  expect(DATA_URL.decode('data:,é').bytes).toEqual(Uint8Array.of(0xc3, 0xa9));
  expect(DATA_URL.decode(ascii('data:,é')).bytes).toEqual(Uint8Array.of(0xe9));
});

test('decodeInto hints from the whole text, as decode does', () => {
  expect(thrown(() => BASE64.decodeInto('Zm-v*m9v', new Uint8Array(6))).hint).toBe('found "-"');
});
