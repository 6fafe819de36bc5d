import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import { verifyCodec } from '../../../src/testing/index.js';
import { LABELS } from '../../support/labels.js';
import { ascii, envelopesOf, noise } from '../../support/values.js';

test('every envelope has labels to try', () => {
  expect(
    envelopesOf(library)
      .map(([name]) => name)
      .sort(),
  ).toEqual(Object.keys(LABELS).sort());
});

describe.each(envelopesOf(library))('%s', (name, { encode, decode, tryDecode, isValid }) => {
  const options = name.startsWith('BECH32') ? [{ limit: Infinity }] : [];
  const [label] = LABELS[name];

  test.each(LABELS[name])("keeps the kit's laws under the label %j", (each) => {
    const codec = {
      encode: (bytes) => encode(each, bytes, ...options),
      decode: (text) => decode(text, ...options).bytes,
    };
    expect(() => verifyCodec(codec, { numRuns: 10, maxLength: 2000 })).not.toThrow();
    expect(decode(encode(each, noise(9)))).toEqual({ label: each, bytes: noise(9) });
  });

  test('takes any kind of bytes and of text, and can be given to map', () => {
    const text = encode(label, noise(8));
    expect(encode(label, new DataView(noise(8).buffer))).toBe(text);
    expect(encode(label, runInNewContext(`Uint8Array.of(${noise(8)})`))).toBe(text);
    const texts = [text, ascii(text), ascii(text).buffer, Buffer.from(text)];
    expect(texts.map(decode)).toEqual(Array(4).fill({ label, bytes: noise(8) }));
    expect([text, '?'].map(tryDecode).map(({ ok }) => ok)).toEqual([true, false]);
    expect([text, '?', ''].map(isValid)).toEqual([true, false, false]);
    expect(decode(text).bytes.buffer.byteLength).toBe(8);
  });

  test('says what a wrong argument is', () => {
    expect(() => encode(noise(8), label)).toThrow(/^the label must be a string, not an object/);
    expect(() => encode(label, [1])).toThrow('data must be a buffer or a view, not an array');
    expect(() => encode(label, 'hi')).toThrow(/not a string; .* use TextEncoder$/);
    expect(() => isValid(undefined)).toThrow('not undefined');
  });

  test.each(['a\nb', 'a\0', 'é', ' a'])('refuses the label %j', (bad) => {
    expect(() => encode(bad, noise(8))).toThrow(RangeError);
  });
});
