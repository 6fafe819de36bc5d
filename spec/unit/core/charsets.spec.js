import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BASE64, bytesToString, HEX, stringToBytes } from '../../../src/index.js';
import { fromHex, thrown, toHex } from '../../support/values.js';

const anyText = fc.string({ unit: 'binary', maxLength: 40 });
const latin1Text = fc.uint8Array().map((bytes) => String.fromCharCode(...bytes));

test.each([
  ['utf-8', anyText],
  ['utf-16le', anyText],
  ['latin1', latin1Text],
])('%s agrees with Buffer, both ways', (charset, texts) => {
  const examples = [[''], ['\x80\x9f\xff'.repeat(9000)]];
  const roundTrip = fc.property(texts, (text) => {
    const bytes = stringToBytes(text, charset);
    expect(toHex(bytes)).toBe(Buffer.from(text, charset).toString('hex'));
    expect(bytes.buffer.byteLength).toBe(bytes.length);
    expect(bytesToString(Uint8Array.of(0, ...bytes).subarray(1), charset)).toBe(text);
  });
  fc.assert(roundTrip, { examples });
});

test.each(['utf-8', 'utf-16le'])('%s keeps a byte-order mark, and adds none', (charset) => {
  expect(bytesToString(stringToBytes('\ufeffa', charset), charset)).toBe('\ufeffa');
  expect(stringToBytes('', charset)).toEqual(new Uint8Array(0));
});

test("PowerShell's and btoa's strings", () => {
  const command = 'RwBlAHQALQBEAGEAdABlACAALQBGAG8AcgBtAGEAdAAgAG8A';
  expect(BASE64.encode(stringToBytes('Get-Date -Format o', 'utf-16le'))).toBe(command);
  expect(bytesToString(BASE64.decode('ZGVtbzpncvxu'), 'latin1')).toBe('demo:grün');
  expect(BASE64.encode(stringToBytes('\x1f\x8b\x08\xff', 'latin1'))).toBe('H4sI/w==');
});

test.each([
  [() => stringToBytes('ab\u0100', 'latin1'), 'at 2'],
  [() => stringToBytes('a\ud800', 'utf-8'), 'lone surrogate at 1'],
  [() => stringToBytes('😀\udc00', 'utf-16le'), 'lone surrogate at 2'],
  [() => bytesToString(fromHex('610000d86100'), 'utf-16le'), 'lone surrogate at 2'],
  [() => bytesToString(fromHex('610062'), 'utf-16le'), /odd count of bytes.* at 2$/],
  [() => bytesToString(fromHex('c3a9ff'), 'utf-8'), /^invalid UTF-8 at 2$/],
  [() => BASE64.decodeText('ZGVtbzpncvxu'), /^invalid UTF-8 at 7; .*bytesToString$/],
  [() => stringToBytes('a'), 'the charset must be'],
  [() => stringToBytes(1, 'latin1'), 'text must be a string'],
  [() => bytesToString('a', 'latin1'), 'bytes must be'],
])('a TypeError says what and where (%#)', (mistake, message) => {
  expect(mistake).toThrow(TypeError);
  expect(mistake).toThrow(message);
});

test('an unknown charset is refused with the known ones', () => {
  expect(() => stringToBytes('a', 'utf8')).toThrow(
    new RangeError("the charset must be 'utf-8', 'latin1' or 'utf-16le'"),
  );
});

test('the index of invalid UTF-8 is where a lenient decoder first replaces', () => {
  const edges = [
    0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf8, 0xff,
  ];
  const tails = fc.array(fc.constantFrom(...edges), { maxLength: 5 });
  const isIndexRight = fc.property(tails, (tail) => {
    const bytes = Buffer.from([...Buffer.from('aé€😀'), ...tail, 0xe2]);
    const [valid] = bytes.toString().split('\ufffd');
    const { message } = thrown(() => HEX.decodeText(toHex(bytes)));
    expect(message).toContain(`at ${Buffer.byteLength(valid)};`);
  });
  fc.assert(isIndexRight, { numRuns: 2000 });
});
