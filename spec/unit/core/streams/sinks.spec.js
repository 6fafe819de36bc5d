import { expect, test } from 'vitest';
import { BASE64, BASE64_MIME } from '../../../../src/index.js';
import { discardOutput } from '../../../../src/core/codec/output.js';
import { streamFormat } from '../../../../src/core/streams/format.js';
import { blockDecoder, blockEncoder } from '../../../../src/core/streams/sinks.js';
import { ascii, faultOf, latin1, noise, thrown } from '../../../support/values.js';

function collecting(open, codec) {
  const coder = open(codec, (piece) => (coder.output += latin1(piece)));
  return Object.assign(coder, { output: '' });
}

test('chunks of any sizes go through a sink as one call would write and read them', () => {
  const bytes = noise(1000);
  const encoder = collecting(blockEncoder, BASE64_MIME);
  const decoder = collecting(
    blockDecoder,
    BASE64_MIME.specification().requirePadding(false).encoding(),
  );
  for (const [coder, input] of [
    [encoder, bytes],
    [decoder, ascii(BASE64.encode(bytes).slice(0, -2))],
  ]) {
    for (const [start, end] of [[0, 5], [5, 700], [700, 701], [701]])
      coder.push(input.subarray(start, end));
    coder.finish();
  }
  expect([encoder.output, decoder.output]).toEqual([BASE64_MIME.encode(bytes), latin1(bytes)]);
});

test('a decoder gives the good blocks before its error, and shows the block that it holds', () => {
  const decoder = collecting(blockDecoder, BASE64_MIME);
  decoder.push(ascii('Zm9vY\nm'));
  expect([decoder.held(), decoder.pending()]).toEqual(['Ym', [4, 6]]);
  const error = thrown(() => decoder.push(ascii('FyY*F6')));
  expect(faultOf(error)).toEqual({ kind: 'symbol', position: 10, read: 9, written: 6 });
  expect([decoder.output, decoder.held()]).toEqual(['foobar', 'Y*F6']);
});

test('two open decoders each keep the places of their own characters', () => {
  const [first, second] = [0, 1].map(() => collecting(blockDecoder, BASE64_MIME));
  first.push(ascii('Zm9v*'));
  second.push(ascii('Y'));
  expect([first.pending(), second.pending(), first.held()]).toEqual([[4], [0], '*']);
});

test('a reader counts its good bytes from the start, also in an output that it has used before', () => {
  const [reader, output] = [streamFormat(BASE64, 'decode').openReader(), discardOutput()];
  reader.read('Zm9v', false, output);
  expect(reader.read('YmFy****', false, output).written).toBe(6);
});

test('a decoder tells of its unfinished block alone, and not of the one before', () => {
  const decoder = blockDecoder(BASE64, () => {});
  for (const chunk of ['QU', 'JD', 'Z']) decoder.push(ascii(chunk));
  expect([decoder.held(), decoder.pending()]).toEqual(['Z', [4]]);
});
