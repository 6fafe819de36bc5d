import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { WINDOW } from '../../../../src/encoding/backends/layout.js';
import * as library from '../../../../src/index.js';
import { discardOutput } from '../../../../src/core/codec/output.js';
import { SCRATCH_SIZE } from '../../../../src/platform/scratch.js';
import { streamFormat } from '../../../../src/core/streams/format.js';
import { encodedTexts, invalidTexts, specifications } from '../../../../src/testing/index.js';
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

const {
  BASE32,
  BASE64,
  BASE64_MIME,
  HEX,
  createDecodeStream,
  createDecoder,
  createEncodeStream,
  createEncoder,
  defineEncoding,
} = library;

const sizes = fc.array(fc.nat(24));
function cut(whole, lengths) {
  let at = 0;
  return [...lengths.map((length) => whole.slice(at, (at += length))), whole.slice(at)];
}
const feed = (coder, chunks) => [...chunks.map(coder.update), coder.final()];
const decodeChunks = (encoding, chunks) => Buffer.concat(feed(createDecoder(encoding), chunks));

async function through(stream, chunks) {
  const output = [];
  for await (const chunk of ReadableStream.from(chunks).pipeThrough(stream)) output.push(chunk);
  expect(output.every((chunk) => chunk.length && chunk.buffer.byteLength === chunk.length)).toBe(
    true,
  );
  return Buffer.concat(output);
}

onEachBackend(() => {
  test('any cutting of bytes gives the one-shot text', async () => {
    await fc.assert(
      fc.asyncProperty(
        specifications(),
        fc.uint8Array({ maxLength: 150, size: 'max' }),
        sizes,
        async (data, bytes, lengths) => {
          const encoding = defineEncoding(data);
          expect(feed(createEncoder(encoding), cut(bytes, lengths)).join('')).toBe(
            encoding.encode(bytes),
          );
          expect(latin1(await through(createEncodeStream(encoding), cut(bytes, lengths)))).toBe(
            encoding.encode(bytes),
          );
        },
      ),
    );
  });

  test("any cutting of text gives the model's bytes or error", () => {
    const cases = specifications().chain((data) =>
      fc.tuple(
        fc.constant(data),
        fc.oneof(encodedTexts(defineEncoding(data)), invalidTexts(defineEncoding(data))),
      ),
    );
    fc.assert(
      fc.property(cases, sizes, ([data, text], lengths) => {
        const chunks = cut(text, lengths).map((chunk, i) => (i % 2 ? ascii(chunk) : chunk));
        expect(outcome(() => decodeChunks(defineEncoding(data), chunks))).toEqual(
          model(data).decode(text, { stream: true }),
        );
      }),
    );
  });

  test.each([['BASE64'], ['BASE64URL_NOPAD'], ['BASE64_MIME'], ['BASE32']])(
    'chunks longer than a window: %s',
    async (name) => {
      const encoding = library[name];
      const bytes = noise(3 * WINDOW + 1);
      const text = encoding.encode(bytes);
      const lengths = [4000, 1, 2 * WINDOW + 1, 0, 4002];
      expect(feed(createEncoder(encoding), cut(bytes, lengths)).join('') === text).toBe(true);
      expect(
        latin1(await through(createEncodeStream(encoding), cut(bytes, lengths))) === text,
      ).toBe(true);
      expect(
        sameBytes(await through(createDecodeStream(encoding), cut(text, lengths)), bytes),
      ).toBe(true);
    },
  );
});

test('held bytes join a chunk that just fits the scratch memory, or just does not', () => {
  const source = noise(SCRATCH_SIZE + 4);
  for (let length = SCRATCH_SIZE - 70; length <= SCRATCH_SIZE; length++) {
    const held = 1 + (length % 4);
    const bytes = source.subarray(0, held + length);
    const { update, final } = createEncoder(BASE32);
    const text = update(bytes.subarray(0, held)) + update(bytes.subarray(held)) + final();
    expect(text === BASE32.encode(bytes), `${length} bytes`).toBe(true);
  }
});

test("a line break or padding may lie on a chunk's edge", () => {
  expect(toHex(decodeChunks(BASE64_MIME, ['Zm9v\r', '\nYg=', '=']))).toBe('666f6f62');
});

test('what follows the padding is refused as soon as it comes', () => {
  const decoder = createDecoder(library.BASE64_PEM);
  decoder.update('Zg==\n');
  expect(thrown(() => decoder.update('Z'))).toMatchObject({ kind: 'padding', position: 5 });
});

test('an error names a prefix, however it was cut', () => {
  expect(() => decodeChunks(BASE64, ['d', ascii('ata'), ':;base64'])).toThrow(
    'invalid symbol at 4: found a data: prefix',
  );
});

test('streams and one-shot calls take turns, and a chunk may be reused', () => {
  const [first, second, encoder] = [
    createDecoder(HEX),
    createDecoder(BASE32),
    createEncoder(BASE64),
  ];
  const chunk = Uint8Array.of(102);
  first.update('a');
  second.update('MY==');
  encoder.update(chunk);
  chunk[0] = 111;
  BASE64.decode('Zm8=');
  expect([
    toHex(first.update('b')),
    toHex(second.update('====')),
    encoder.update(chunk),
    encoder.final(),
  ]).toEqual(['ab', '66', '', 'Zm8=']);
});

test.skipIf(process.env.QUICK)('a decoder holds one block, and counts past 4 GiB', () => {
  const reader = streamFormat(BASE64_MIME, 'decode').openReader();
  const push = (text) => reader.read(text, false, discardOutput());
  const chunk = ascii('A'.repeat(2 ** 24));
  for (let i = 0; i < 257; i++) push(chunk);
  ['Z', '\n'.repeat(1e6), 'm'].forEach(push);
  const read = 257 * 2 ** 24;
  expect(reader.pending()).toEqual([read, read + 1e6 + 1]);
  expect(push('*v')).toMatchObject({
    position: read + 1e6 + 2,
    read,
    written: read * 0.75,
  });
});

test('use after final() or an error is refused', () => {
  for (const [name, create] of [
    ['encoder', createEncoder],
    ['decoder', createDecoder],
  ]) {
    const [ended, failed] = [create(HEX), create(HEX)];
    ended.final();
    expect(() => failed.update(name === 'encoder' ? 'text' : '**')).toThrow(
      name === 'encoder' ? 'use TextEncoder' : 'invalid symbol',
    );
    for (const [coder, reason] of [
      [ended, 'final()'],
      [failed, 'an error'],
    ]) {
      const refusal = new TypeError(`the ${name} cannot be used after ${reason}`);
      expect([thrown(() => coder.update(new Uint8Array(0))), thrown(coder.final)]).toEqual([
        refusal,
        refusal,
      ]);
    }
  }
  expect(() => createEncoder(null)).toThrow('a codec must have encode and decode');
});

describe('Web streams', () => {
  test("work in Node's pipeline", async () => {
    const output = [];
    await pipeline(
      Readable.from(cut(Buffer.from(noise(5000)), [1, 999])),
      createEncodeStream(BASE64_MIME),
      createDecodeStream(BASE64_MIME),
      async (chunks) => {
        for await (const chunk of chunks) output.push(chunk);
      },
    );
    expect(sameBytes(Buffer.concat(output), noise(5000))).toBe(true);
  });

  test('fail with the DecodeError, also at the end', async () => {
    await expect(through(createDecodeStream(BASE64), ['Zm9v', 'Y*=='])).rejects.toMatchObject({
      kind: 'symbol',
      position: 5,
    });
    await expect(through(createDecodeStream(BASE64), ['Zm9v', 'Yg'])).rejects.toMatchObject({
      kind: 'length',
      position: 4,
    });
  });

  test.each([[createEncodeStream], [createDecodeStream]])(
    '%o holds back its source, and passes on a cancellation',
    async (create) => {
      const source = {
        pull: vi.fn((controller) => controller.enqueue(ascii('0000'))),
        cancel: vi.fn(),
      };
      const reader = new ReadableStream(source).pipeThrough(create(HEX)).getReader();
      await reader.read();
      for (let i = 0; i < 20; i++) await setImmediate();
      expect(source.pull.mock.calls.length).toBeLessThan(5);
      await reader.cancel('enough');
      await vi.waitFor(() => expect(source.cancel).toHaveBeenCalledWith('enough'));
    },
  );

  test('say what to use where the engine has none', () => {
    vi.stubGlobal('TransformStream', undefined);
    expect(() => createEncodeStream(HEX)).toThrow('use createEncoder');
    vi.unstubAllGlobals();
  });
});
