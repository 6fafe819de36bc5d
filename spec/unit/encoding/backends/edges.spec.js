import { describe, expect, test } from 'vitest';
import { WINDOW } from '../../../../src/encoding/backends/layout.js';
import * as library from '../../../../src/index.js';
import { expectDecodes, expectEncodes } from '../../../support/agree.js';
import { onEachBackend } from '../../../support/backends.js';
import { model } from '../../../support/model.js';
import {
  ascii,
  latin1,
  noise,
  outcome,
  sameBytes,
  thrown,
  toHex,
} from '../../../support/values.js';

const { BASE32, BASE64, BASE64URL_NOPAD, BASE64_MIME, BASE64_PEM, HEX, defineEncoding } = library;
const specificationOf = (encoding) => encoding.specification().toJSON();
const ASCII = latin1(Uint8Array.from({ length: 128 }, (_, code) => code));

const EVERY_SHAPE = [1, 2, 3, 4, 5, 6].flatMap((bits) =>
  ['msb', 'lsb'].map((bitOrder) => [
    `${bits} bits, ${bitOrder}`,
    {
      symbols: [...ASCII].filter((_, code) => code % (128 >> bits) === 1).join(''),
      bitOrder,
      ignore: ' \n',
    },
  ]),
);

const replaceAt = (text, at, character) => text.slice(0, at) + character + text.slice(at + 1);

/** The model is slow, so each of its answers serves all back ends. */
const answers = new Map();
const once = (key, compute) => answers.get(key) ?? answers.set(key, compute()).get(key);

onEachBackend(() => {
  test.each(EVERY_SHAPE)('every length over several vectors: %s', (_, data) => {
    const encoding = defineEncoding(data);
    for (let length = 0; length < 50; length++) {
      const text = model(data).encode(noise(length));
      expectEncodes(encoding, noise(length), text);
      expectDecodes(encoding, text, toHex(noise(length)));
    }
  });

  test.each(['BASE64', 'BASE64_NOPAD', 'BASE64URL', 'BASE64URL_NOPAD', 'HEX', 'HEXLOWER'])(
    "lengths around the engine's thresholds: %s",
    (name) => {
      const { encode } = model(specificationOf(library[name]));
      for (const middle of [32, 40, 60, 384, 2048]) {
        for (let length = middle - 4; length < middle + 8; length++) {
          expectEncodes(library[name], noise(length), encode(noise(length)));
          expectDecodes(library[name], encode(noise(length)), toHex(noise(length)));
        }
      }
    },
  );

  test.each(['BASE64', 'BASE64URL_NOPAD', 'BASE64_ANY', 'BASE32_CROCKFORD', 'HEX'])(
    'every byte, and wide characters, inside a long text: %s',
    (name) => {
      const encoding = library[name];
      const { decode } = model(specificationOf(encoding));
      const text = encoding.encode(noise(405));
      for (const code of [...Array(256).keys(), 0x141, 0x176, 0x13d, 0xd841, 0xfeff]) {
        const damaged = replaceAt(text, (code * 7) % text.length, String.fromCharCode(code));
        expect(outcome(() => encoding.decode(damaged))).toEqual(
          once(name + code, () => decode(damaged)),
        );
      }
    },
  );

  describe('at the edge of a window', () => {
    test.each([...EVERY_SHAPE, ['base64', specificationOf(BASE64)], ['hex', specificationOf(HEX)]])(
      '%s',
      (name, data) => {
        const encoding = defineEncoding(data);
        const edge = (WINDOW * encoding.bitWidth) / 8;
        const all = noise(edge + 16);
        const head = once(name, () => model(data).encode(all.subarray(0, edge - 15)));
        for (const length of [edge - 1, edge, edge + 1, edge + 16]) {
          const text = head + model(data).encode(all.subarray(edge - 15, length));
          expect(encoding.encode(all.subarray(0, length)) === text).toBe(true);
          expect(sameBytes(encoding.decode(text), all.subarray(0, length))).toBe(true);
          if (data.ignore)
            expect(sameBytes(encoding.decode(` ${text}`), all.subarray(0, length))).toBe(true);
        }
      },
    );

    test.each([
      ['base64', BASE64],
      ['URL', BASE64URL_NOPAD],
      ['base32', BASE32],
      ['PEM', BASE64_PEM],
    ])('a fault on either side: %s', (_, encoding) => {
      const { decode } = model(specificationOf(encoding));
      const symbol = encoding.encode(noise(1))[0];
      const clean = WINDOW - 16;
      for (const fault of ['=', '==', '====', '*', '\n', '\n\n\n\n', '\u0176', 'A===']) {
        for (let at = 10; at < 21; at++) {
          const tail = (symbol.repeat(at) + fault).padEnd(32, symbol);
          const expected = decode(tail);
          const { value, error } = encoding.tryDecode(symbol.repeat(clean) + tail);
          const before = (clean * encoding.bitWidth) / 8;
          if (value) expect(toHex(value.subarray(before))).toEqual(expected);
          else {
            const { kind, position, read, written } = error;
            expect({
              kind,
              position: position - clean,
              read: read - clean,
              written: written - before,
            }).toEqual(expected);
          }
        }
      }
    });

    test.each([
      [1, '\n'],
      [70, '\n'],
      [76, '\r\n'],
      [17, '\n'.repeat(33)],
      [WINDOW - 1, '\n'],
      [WINDOW, '\n'],
      [WINDOW + 5, '\n'],
      [2 ** 40, '\n'],
    ])('lines of %i', (width, separator) => {
      const bytes = noise(200_000);
      const plain = BASE64.encode(bytes);
      let text = '';
      for (let i = 0; i < plain.length; i += width) text += plain.slice(i, i + width) + separator;
      const encoding = BASE64.specification().wrap(width, separator).encoding();
      expect(encoding.encode(bytes) === text).toBe(true);
      expect(encoding.encodeLength(bytes.length)).toBe(text.length);
      expect(sameBytes(encoding.decode(text), bytes)).toBe(true);
    });

    test('no bytes make no line, even of one column', () => {
      expectEncodes(BASE64.specification().wrap(1, '\n').encoding(), noise(0), '');
    });

    test('the longest separator at every column', () => {
      const data = { ...specificationOf(BASE32), wrap: { width: 1, separator: '-'.repeat(4096) } };
      expect(defineEncoding(data).encode(noise(61)) === model(data).encode(noise(61))).toBe(true);
    });
  });

  describe('long, awkward texts', () => {
    test.skipIf(process.env.QUICK)('a million padded blocks', () => {
      for (const text of ['Zg=='.repeat(1e6), ascii('Zg=='.repeat(1e5))]) {
        const bytes = BASE64.decode(text);
        expect(bytes.buffer.byteLength).toBe(text.length / 4);
        expect(bytes.every((byte) => byte === 102)).toBe(true);
      }
    });

    test('one block spread over many windows of ignored characters', () => {
      const gap = '\n'.repeat(3 * WINDOW);
      expect(toHex(BASE64_MIME.decode(gap + [...'Zm8='].join(gap) + gap))).toBe('666f');
      expect(outcome(() => BASE64_MIME.decode(`Zm9v${gap}Z${gap}`))).toEqual({
        kind: 'length',
        position: 4 + gap.length,
        read: 4,
        written: 3,
      });
    });

    test('a character translated to padding, before the end', () => {
      const encoding = BASE64.specification().translate('.', '=').encoding();
      const bytes = encoding.decode('Zg..'.repeat(WINDOW));
      expect([bytes.length, bytes.buffer.byteLength]).toEqual([WINDOW, WINDOW]);
    });

    test('nothing follows padding at the end of a window', () => {
      const encoding = BASE64.specification().allowConcatenation(false).encoding();
      const error = thrown(() => encoding.decode(`${'A'.repeat(WINDOW - 1)}=${'A'.repeat(4000)}`));
      expect(error).toMatchObject({ kind: 'padding', position: WINDOW, read: WINDOW });
    });
  });
});

describe.each([
  ['of either case', { symbols: '0123456789bcdfghjklmnpqrstuvwxyz', ignoreCase: true }],
  ['in lower case', { symbols: 'ybndrfg8ejkmcpqxot1uwisza345h769', ignore: 'Y' }],
  ['in upper case', { symbols: 'YBNDRFG8EJKMCPQXOT1UWISZA345H769', padding: 'y' }],
  ['of an even width', { symbols: '97531:dbca~zyx`m' }],
  ['of cases that differ', { symbols: '97531:dbcaDBCAxm' }],
])('scattered digits and letters %s', (_, data) => {
  test('are told from every other byte, within a stretch of the kernels', () => {
    const encoding = defineEncoding(data);
    const { decode } = model(specificationOf(encoding));
    const text = encoding.encode(noise(520));
    for (let code = 0; code < 256; code++) {
      const damaged = replaceAt(text, code * 2, String.fromCharCode(code));
      expect(outcome(() => encoding.decode(ascii(damaged)))).toEqual(decode(damaged));
    }
  });
});
