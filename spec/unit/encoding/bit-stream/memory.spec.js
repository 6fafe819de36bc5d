import vm from 'node:vm';
import { describe, expect, test } from 'vitest';
import { BASE32, BASE64, BASE64_MIME, HEX, defineEncoding } from '../../../../src/index.js';
import { onEachBackend } from '../../../support/backends.js';
import { ascii, latin1, noise, sameBytes, thrown, toHex } from '../../../support/values.js';

const NOT_BYTES = new TypeError('bytes must be a buffer or a view, not detached or out of bounds');

function filled(buffer, text) {
  new Uint8Array(buffer).set(ascii(text));
  return buffer;
}

/** The bytes of `text`, which is four long, in every kind of holder. */
const holders = (text) => [
  ascii(text).buffer,
  ascii(`..${text}..`).subarray(2, 6),
  Buffer.from(text),
  new DataView(ascii(`..${text}..`).buffer, 2, 4),
  new Uint16Array(ascii(`..${text}..`).buffer, 2, 2),
  new Float32Array(ascii(text).buffer),
  filled(new SharedArrayBuffer(4), text),
  new Uint8Array(filled(new SharedArrayBuffer(4, { maxByteLength: 8 }), text)),
  filled(new ArrayBuffer(4, { maxByteLength: 8 }), text),
  new Uint8Array(filled(new ArrayBuffer(4, { maxByteLength: 8 }), text)),
  vm.runInNewContext(`Uint8Array.of(${ascii(text)})`),
  vm.runInNewContext(`Uint8Array.of(${ascii(text)}).buffer`),
];

onEachBackend(() => {
  test('takes any view or buffer, as input and as output', () => {
    for (const bytes of holders('foob')) expect(BASE64.encode(bytes)).toBe('Zm9vYg==');
    for (const text of holders('Zm9v')) expect(toHex(BASE64.decode(text))).toBe('666f6f');
    for (const output of holders('....')) {
      expect(BASE64.encodeInto(ascii('foo'), output)).toBe(4);
      expect(BASE64.decodeInto(output, output)).toBe(3);
      expect(HEX.encode(output)).toBe('666f6f76');
    }
    for (const empty of [new Uint8Array(0), new ArrayBuffer(0), new DataView(new ArrayBuffer(0))]) {
      expect(BASE64_MIME.encode(empty)).toBe('');
    }
  });

  test.each([0, 5, 100, 5000, 200_000])('a result of %i bytes owns its buffer', (length) => {
    for (const encoding of [BASE64, BASE64_MIME, HEX]) {
      const result = encoding.decode(encoding.encode(noise(length)));
      encoding.decode(encoding.encode(noise(length, 1)));
      expect(Object.getPrototypeOf(result)).toBe(Uint8Array.prototype);
      expect(result.buffer.byteLength).toBe(length);
      expect(sameBytes(result, noise(length))).toBe(true);
    }
  });

  test('an output that is too small is refused', () => {
    const output = new Uint8Array(3);
    expect(thrown(() => BASE64.encodeInto(noise(1), output))).toEqual(
      new RangeError('output is too small'),
    );
    expect(output).toEqual(new Uint8Array(3));
    expect(thrown(() => BASE64.decodeInto('Zm9vYg==', output))).toEqual(
      new RangeError('output is too small'),
    );
    expect(() => HEX.decodeInto('00'.repeat(200_000), new Uint8Array(199_999))).toThrow(RangeError);
  });

  describe.each([30, 150_000])('overlapping %i bytes', (length) => {
    const bytes = noise(length);

    test.each([
      ['hex', HEX],
      ['MIME', BASE64_MIME],
    ])('encodeInto is right wherever they lie: %s', (_, encoding) => {
      const text = encoding.encode(bytes);
      for (const at of [
        0,
        length - 1,
        length,
        length + 1,
        2 * length,
        length + text.length - 1,
        length + text.length,
      ]) {
        const whole = new Uint8Array(5 * length);
        whole.set(bytes, at);
        encoding.encodeInto(whole.subarray(at, at + length), whole.subarray(length));
        expect(latin1(whole.subarray(length, length + text.length)) === text).toBe(true);
      }
    });

    test('decodeInto is right, or refuses before any write', () => {
      const text = ascii(BASE32.encode(bytes));
      for (const lead of [-9, 0, 1, text.length - 1, text.length]) {
        const whole = new Uint8Array(2 * text.length + 9);
        whole.set(text, 9);
        const before = whole.slice();
        const output = whole.subarray(9 + lead);
        const decode = () => BASE32.decodeInto(whole.subarray(9, 9 + text.length), output);
        if (lead > 0 && lead < text.length) {
          expect(thrown(decode)).toEqual(new RangeError('output starts inside text'));
          expect(sameBytes(whole, before)).toBe(true);
        } else {
          expect(sameBytes(output.subarray(0, decode()), bytes)).toBe(true);
        }
      }
      expect(BASE32.decodeInto(text, new Uint8Array(length + 1).subarray(1))).toBe(length);
    });
  });

  test("one call's data never shows in another's result", () => {
    const encodings = ['01', '0123', '01234567', '76543210'].map((symbols) =>
      defineEncoding({ symbols }),
    );
    for (const encoding of [...encodings, BASE32, BASE64, ...encodings]) {
      const zero = encoding.specification().toJSON().symbols[0];
      BASE32.encode(new Uint8Array(999).fill(255));
      expect(encoding.encode(new Uint8Array(1)).replaceAll('=', '')).toBe(
        zero.repeat(Math.ceil(8 / encoding.bitWidth)),
      );
      expect(encoding.isValid(`${encoding.encode(new Uint8Array(990).fill(255))}${zero}`)).toBe(
        false,
      );
      expect(encoding.decode(zero.repeat(8))).toEqual(new Uint8Array(encoding.bitWidth));
    }
  });
});

test('anything but bytes is a TypeError', () => {
  const fakes = [
    [[1], 'an array'],
    [5, 'a number'],
    [null, 'null'],
    [undefined, 'undefined'],
    [Promise.resolve(noise(1)), 'a promise; await it'],
    [new Blob(), 'an object of type Blob'],
    [{ length: 1, 0: 1 }, 'an object'],
    [Object.create(Uint8Array.prototype), 'an object'],
    [new Proxy(noise(1), {}), 'an object'],
    [{ [Symbol.toStringTag]: 'ArrayBuffer', byteLength: 1 }, 'an object of type ArrayBuffer'],
  ];
  for (const [fake, given] of fakes) {
    const refusal = (start) => new TypeError(`${start} a buffer or a view, not ${given}`);
    expect(thrown(() => HEX.encode(fake))).toEqual(refusal('bytes must be'));
    expect(thrown(() => HEX.decode(fake))).toEqual(refusal('text must be a string,'));
    expect(thrown(() => HEX.decodeInto('00', fake))).toEqual(refusal('output must be'));
  }
  expect(() => HEX.encode('hi')).toThrow(TypeError);
  expect(() => HEX.encode('hi')).toThrow(
    /^bytes must be a buffer or a view, not a string; .* use encodeText$/,
  );
});

test('a detached or shrunk buffer does not pass for an empty one', () => {
  const detached = new ArrayBuffer(4);
  const shrunk = new ArrayBuffer(4, { maxByteLength: 4 });
  const tracking = new Uint8Array(shrunk);
  const views = [detached, shrunk].flatMap((buffer) => [
    new Uint8Array(buffer, 0, 4),
    new Uint16Array(buffer, 0, 2),
    new DataView(buffer, 0, 4),
  ]);
  structuredClone(detached, { transfer: [detached] });
  shrunk.resize(2);
  for (const gone of [detached, ...views])
    expect(thrown(() => HEX.encode(gone))).toEqual(NOT_BYTES);
  expect(HEX.encode(tracking)).toBe('0000');
});
