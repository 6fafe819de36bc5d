// Random bytes almost never form what breaks a codec, so every run goes through these by design.

import * as fc from 'fast-check';
import type { Codec } from '../index.js';
import { textOf } from './assertions.js';
import { fit, SHORT, type Bounds } from './bounds.js';
import { bigEndian, concat, cycle, latin1, noise, range, run, utf8 } from './bytes.js';
import { around, powersOf } from './edges.js';
import { fragments, PUNCTUATION, SPACING } from './fragments.js';

type Inputs = Iterable<Uint8Array>;

const LETTER = 0x61;

/** This is past the longest usual line, which is yEnc's 128 characters. */
const COLUMNS = 132;

const EDGE_CASES = [[], [0], [255], [0, 0], [0, 1], [1, 0], [0, 0, 0, 0], [255, 255, 255, 255]];

export const edgeCases = (bounds: Bounds): Uint8Array[] =>
  EDGE_CASES.map((bytes) => fit(bounds, Uint8Array.from(bytes)));

/** No two neighbours are equal, so a compressor writes all of it as literals. */
const counting = (length: number): Uint8Array => new Uint8Array(length).map((_, i) => i + 1);

/** Any byte may be a codec's escape, or be written as one that is special at the edge of a line. */
function* everyByte(): Inputs {
  for (const byte of range(0, 255)) {
    for (const length of [1, 2, 3, 4, 5]) yield run(byte, length);
    yield* [Uint8Array.of(byte, 0), Uint8Array.of(LETTER, byte), Uint8Array.of(byte, LETTER)];
    yield concat([LETTER], run(byte, COLUMNS));
  }
}

/** The last block has code of its own, which depends on its length and on its last bits. */
function* everyLastByte(): Inputs {
  for (const start of range(2, 13).map((length) => noise(length))) {
    for (const byte of range(0, 255)) yield concat(start, [byte]);
  }
}

function* everyLength(): Inputs {
  for (const length of range(0, SHORT)) {
    yield noise(length);
    for (const byte of [0, 255, LETTER]) yield run(byte, length);
    yield concat(counting(length), run(0, 4));
  }
}

/** Runs at the start, at the end and in the middle, at each offset within a block. */
function* placedRuns(): Inputs {
  const lengths = [...range(1, 10), 15, 16, 17, 32, 63, 64, 65, 127, 128, 129, 255, 256, 257];
  for (const length of lengths) {
    for (const byte of [0, 255, 0x20, LETTER]) {
      for (const other of range(1, length > 10 ? 1 : 5).map(counting)) {
        const bytes = run(byte, length);
        yield* [concat(bytes, other), concat(other, bytes), concat(other, bytes, other)];
      }
    }
  }
}

/** Matches of every distance for a compressor, some of which overlap their own source. */
function* repeats(): Inputs {
  for (const period of range(2, SHORT - 20)) yield cycle(noise(period), period + 20);
  for (const period of [2, 3, 7, 40]) yield cycle(counting(period), SHORT);
}

/** Numbers at which a digit carries or a sign bit turns on, alone and as a word of four bytes. */
function* numbers(): Inputs {
  const powers = powersOf([2, 10, 36, 45, 58, 62, 85, 91], 80n);
  for (const bytes of around(powers, { min: 256n, max: undefined }).map(bigEndian)) {
    yield bytes;
    if (bytes.length % 4) yield concat(run(0, 4 - (bytes.length % 4)), bytes);
  }
}

function* texts(): Inputs {
  for (const a of PUNCTUATION) for (const b of PUNCTUATION) yield latin1(a + b);
  for (const a of SPACING)
    for (const b of SPACING) for (const c of SPACING) yield latin1(a + b + c);
  for (const a of PUNCTUATION) yield* [`a${a}b`, `${a}a${a}`, `${a}41`, `a${a}\r\nb`].map(latin1);
  for (const fragment of fragments()) {
    yield* [fragment, concat(fragment, fragment), cycle(fragment, fragment.length * 16)];
    yield* [concat([LETTER], fragment), concat(fragment, [LETTER])];
    yield concat([LETTER], fragment, [LETTER]);
  }
}

/** What must be escaped, at every column, so that it meets the place where a line is wrapped. */
function* columns(): Inputs {
  const endings = [' ', ' b', '=b', '.b', '\r\nb', ' \r\n', '\0b', '😀b'].map(utf8);
  for (const column of range(3, COLUMNS)) {
    for (const ending of endings) yield concat(run(LETTER, column), ending);
  }
}

/** A codec's own texts hold its escapes and delimiters, whichever those are. */
function* ownOutput(codec: Codec, bounds: Bounds): Inputs {
  const sources = [
    ...range(0, 255).map((byte) => Uint8Array.of(byte)),
    ...[0, 2, 3, 4, 5, 12, 100].flatMap((length) => [run(0, length), run(LETTER, length)]),
    ...[noise(60), ...fragments()],
  ];
  for (const source of sources) {
    const text = textOf(codec, fit(bounds, source))?.slice(0, SHORT) ?? '';
    const bytes = latin1(text);
    yield* [bytes, bytes.slice(0, -1), concat(source, bytes)];
    if (/[^\0-\x7f]/.test(text)) yield utf8(text);
  }
}

/** The inputs of `groups` that the codec must take, shortest first. A short one is padded. */
function within(bounds: Bounds, groups: Inputs[]): Uint8Array[] {
  // Padding to a large `minLength` makes every input long, so fewer of them are tried.
  const stride = 1 + Math.floor(bounds.min / 100);
  const inputs: Uint8Array[] = [];
  let count = 0;
  for (const group of groups) {
    for (const bytes of group) {
      if (count++ % stride !== 0 || bytes.length > bounds.required) continue;
      inputs.push(fit(bounds, bytes));
      if (bytes.length < bounds.min) inputs.push(fit(bounds, bytes, true));
    }
  }
  return inputs.sort((a, b) => a.length - b.length);
}

let forAnyCodec: Uint8Array[] | undefined;

/** Every designed input, for the laws about what is written. */
export function designedBytes(codec: Codec, bounds: Bounds): Inputs {
  forAnyCodec ??= [
    everyByte,
    everyLastByte,
    texts,
    numbers,
    placedRuns,
    everyLength,
    columns,
    repeats,
  ].flatMap((group) => [...group()]);
  return within(bounds, [forAnyCodec, ownOutput(codec, bounds)]);
}

/** A few designed inputs, for the laws about memory and lengths, where content matters less. */
export const sampleBytes = (bounds: Bounds): Inputs =>
  within(bounds, [
    [...range(1, 34), 45, 48, 57, 63, 64, 65, 128].map((length) => noise(length)),
    [latin1('a'), utf8('Plain text, é \r\n'), run(0, 40), run(255, 40), counting(256)],
  ]);

/** Short inputs: any bytes, few different bytes, or a mix of runs and fragments of text. */
export function randomBytes(bounds: Bounds): fc.Arbitrary<Uint8Array> {
  const maxLength = Math.min(bounds.required, 70);
  const piece = fc.oneof(
    fc.constantFrom(...SPACING.map(latin1)),
    fc.constantFrom(...PUNCTUATION.map(latin1), ...fragments()),
    fc.tuple(fc.nat(255), fc.nat(30)).map(([byte, length]) => run(byte, length)),
  );
  const few = fc.array(fc.constantFrom(0, 0, 255, 1), { maxLength, size: 'max' });
  const longer = fc.tuple(fc.integer({ min: bounds.min, max: bounds.min + SHORT }), fc.nat());
  return fc
    .oneof(
      { withCrossShrink: true },
      { arbitrary: fc.uint8Array({ maxLength, size: 'max' }), weight: 4 },
      { arbitrary: fc.array(piece, { maxLength: 10 }).map((all) => concat(...all)), weight: 2 },
      few.map((bytes) => Uint8Array.from(bytes)),
      longer.map(([length, seed]) => noise(length, seed)),
    )
    .map((bytes) => fit(bounds, bytes));
}
