import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { WINDOW } from '../../../../src/encoding/backends/layout.js';
import * as library from '../../../../src/index.js';
import { discardOutput } from '../../../../src/core/codec/output.js';
import { createGroupFormat, dialectOf } from '../../../../src/encoding/base85-base45/format.js';
import { base85Model } from '../../../support/base85-model.js';
import {
  ascii,
  fromHex,
  noise,
  outcome,
  sameBytes,
  thrown,
  toHex,
} from '../../../support/values.js';
import { readVectors } from '../../../support/vectors.js';

const { ASCII85, Z85 } = library;
const DIALECTS = ['BASE85', 'ASCII85', 'Z85'].map((name) => [name, dialectOf(library[name])]);

test.each(readVectors('integers').filter((row) => row.type === 'base85'))(
  '$preset agrees with others on $bytes',
  ({ preset, bytes, text }) => {
    expect(library[preset].encode(fromHex(bytes))).toBe(text);
    expect([text, ascii(text)].map(library[preset].decode).map(toHex)).toEqual([bytes, bytes]);
  },
);

test.each(DIALECTS)('%s reads any text as the model does', (name, { symbols }) => {
  const unit = fc.oneof(
    { arbitrary: fc.constantFrom(...symbols), weight: 30 },
    fc.constantFrom('\x7f', '\u0141'),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 18, size: 'max' }), (text) => {
      const expected = base85Model(symbols).decode(text);
      expect(outcome(() => library[name].decode(text))).toEqual(expected);
      expect(library[name].isValid(text)).toBe(typeof expected === 'string');
    }),
    { numRuns: 1000 },
  );
});

test.each(DIALECTS)('%s crosses the edge of a window', (name, { symbols, adobe }) => {
  const codec = library[name];
  for (const length of [WINDOW / 5, WINDOW * 0.8].flatMap((edge) => [edge, edge + 1, edge + 7])) {
    const bytes = noise(length).fill(0, 100, 120);
    const text = base85Model(symbols, adobe && 'z').encode(bytes);
    expect(codec.encode(bytes) === text).toBe(true);
    const result = codec.decode(text);
    expect([sameBytes(result, bytes), result.buffer.byteLength]).toEqual([true, length]);
  }
  const zeros = symbols[0].repeat(WINDOW + 5);
  expect(codec.tryDecode(`${zeros}\x7f\x7f`).error).toMatchObject({
    position: WINDOW + 5,
    read: WINDOW + 5,
    written: WINDOW * 0.8 + 4,
  });
});

test('z is only for a whole group of zeros, and only in ASCII85', () => {
  expect(['0100000000', '00000000', '000000'].map(fromHex).map(ASCII85.encode)).toEqual([
    '!<<*"!!',
    'z',
    '!!!!',
  ]);
  expect(Z85.encode(new Uint8Array(4))).toBe('00000');
  expect(sameBytes(ASCII85.decode('z'.repeat(WINDOW)), new Uint8Array(4 * WINDOW))).toBe(true);
});

test.each([
  ['<~9jqo^~>', '4d616e20'],
  [' \n<~9j\r\nqo\t^z\v\f9jqo~> \n', '4d616e20000000004d616e'],
  ['<~9jqo^', '4d616e20'],
  ['9jqo^~>', '4d616e20'],
  ['9jqo^~ >', '4d616e20'],
  ['9jqo^~', '4d616e20'],
  ['<~~>', ''],
  ['<!!!!', '5401feab'],
  ['s8W-!', 'ffffffff'],
])('ASCII85 reads %j', (text, bytes) => expect(toHex(ASCII85.decode(text))).toBe(bytes));

test.each(['AnbgmA0>u*F*%~\n>', 'Anbgm\0A0>\fu*F*%~>', '<~AnbgmA0>u*F*%~', 'AnbgmA0>u*F*%~\r\n'])(
  'ASCII85 reads %j, as PDFs hold it',
  (text) => expect(ASCII85.decodeText(text)).toBe('field test'),
);

test.each([
  ['ASCII85', 's8W-"', 'value out of range at 0: the group does not fit 32 bits'],
  ['ASCII85', 'z uu', 'value out of range at 2: the group does not fit 32 bits'],
  ['ASCII85', '9jqo^ 9~>', 'invalid length at 6: the last group has one character'],
  ['ASCII85', '9jzo^', 'invalid symbol at 2: found "z" inside a group'],
  ['ASCII85', 'y', 'invalid length at 0: found "y"'],
  ['ASCII85', '9jqo^~!!!!!', 'invalid symbol at 5: found "~" without ">"'],
  ['ASCII85', '< ~9j', 'invalid symbol at 2: found "~" without ">"'],
  ['ASCII85', '9~9j', 'invalid symbol at 1: found "~" without ">"'],
  ['ASCII85', 'z<~9j', 'invalid symbol at 2: found "~" without ">"'],
  ['ASCII85', '<~<~9j', 'invalid symbol at 3: found "~" without ">"'],
  ['ASCII85', '~>!!!!!', 'invalid symbol at 2: nothing may follow ~>'],
  ['Z85', 'Hello\n', 'invalid length at 5: found a line break'],
  ['Z85', 'He~lo', 'invalid symbol at 2: found "~"'],
  ['Z85', '\ufeffHell', 'invalid symbol at 0: found a byte-order mark'],
])('%s explains %j', (name, text, message) =>
  expect(thrown(() => library[name].decode(text)).message).toBe(message),
);

test.each([0, 2 * WINDOW])('ASCII85 works in place, with a run of zeros at %i', (start) => {
  const bytes = noise(3 * WINDOW).fill(0, start, start + WINDOW);
  const text = ascii(ASCII85.encode(bytes));
  const buffer = new Uint8Array(bytes);
  expect(ASCII85.encodeInto(buffer, buffer)).toBe(text.length);
  expect(sameBytes(buffer.subarray(0, text.length), text)).toBe(true);
  expect(ASCII85.decodeInto(buffer.subarray(0, text.length), buffer)).toBe(bytes.length);
  expect(sameBytes(buffer, bytes)).toBe(true);
});

test('an error after z counts it as read and written', () => {
  expect(ASCII85.tryDecode(ascii('zzy')).error).toMatchObject({ read: 2, written: 8 });
  expect(ASCII85.tryDecode('<~zy').error).toMatchObject({ read: 3, written: 4 });
});

test.each([
  ['9jqo^', []],
  ['9j q', [0, 1, 3]],
  ['9j~', [0, 1, 2]],
  ['9jqo^~>', []],
])('after %j, an error may still point at %j', (text, positions) => {
  const reader = createGroupFormat(dialectOf(ASCII85)).openReader();
  reader.read(text, false, discardOutput());
  expect(reader.pending()).toEqual(positions);
});

test.each([
  ['ASCII85', '0000000001000000', 'z!<<*"'],
  ['BASE45', 'ffffff', 'FGWU5'],
])('a copy of %s still goes block by block', (name, hex, text) => {
  const encoder = library.createEncoder({ ...library[name] });
  expect(library.createEncoder({ ...library[name] }).update(fromHex(hex))).not.toBe('');
  expect(encoder.update(fromHex(hex)) + encoder.final()).toBe(text);
});

test('a dialect with a line width ends every line', () => {
  const format = createGroupFormat({ ...dialectOf(Z85), lineWidth: 4 });
  const [bytes, cursor] = [fromHex('864fd26fb559f75b'), { column: 0, isLast: true }];
  const length = format.textLength(bytes, cursor);
  expect(length).toBe(13);
  expect(format.encode(bytes, cursor)).toBe('Hell\noWor\nld\n');
});

test('the console shows the symbols', () => {
  expect(inspect(Z85)).toMatch(/^ByteCodec .*0123456789abc/);
});

test('a result that no string can hold is refused at once', () => {
  expect(() => Z85.encode(new Uint8Array(2 ** 30))).toThrow('too long for a string');
});
