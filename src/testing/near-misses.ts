// Texts that differ a little from valid ones. A decoder that is too lenient accepts some of them.

import * as fc from 'fast-check';
import type { Codec } from '../index.js';
import { textOf } from './assertions.js';
import { fit, type Bounds } from './bounds.js';
import { latin1, noise, range, run, utf8 } from './bytes.js';

// Starting at "!" makes a failing text shrink toward visible characters.
const ASCII = range(0, 127).map((i) => String.fromCharCode((i + 33) % 128));

/** Trimming drops some of these, a change of case makes others ASCII, and the rest end a table. */
const WIDE = [...'\x80\xa0\xff\u0100\u2028\ufeffıſ\u212a😀'];

const LONE_SURROGATE = String.fromCharCode(0xd800);

const CHARACTERS = [...ASCII, ...WIDE, LONE_SURROGATE];

/** What lenient decoders skip at either end of a text. */
const AFFIXES = [
  ...range(1, 8).map((count) => '='.repeat(count)),
  ...[' ', '\n', '\r\n', '\0', '0', '00', '0x', '0X', '<~', '~>', '=\r\n', '    ', '\n\n\n\n'],
];

const splice = (text: string, at: number, count: number, added = ''): string =>
  text.slice(0, at) + added + text.slice(at + count);

/** The neighbours of a character, its other case, and wide ones that a mask would turn into it. */
function relatives(character: string): string[] {
  const code = character.charCodeAt(0);
  const codes = [code + 1, code - 1, code ^ 0x20, code ^ 0x80, code + 0x100, code + 0xfee0];
  return codes.map((other) => String.fromCharCode(other));
}

/** The few edits that depend on what stands at `at`. */
function editsAt(text: string, at: number): string[] {
  const [character, next] = [text.charAt(at), text.charAt(at + 1)];
  return [
    ...[text.slice(0, at), text.slice(at + 1), splice(text, at, 1), splice(text, at, 2)],
    ...relatives(character).map((other) => splice(text, at, 1, other)),
    ...[character, '\n', ' '].map((added) => splice(text, at, 0, added)),
    ...[next + character, 'ZZ', '=='].map((pair) => splice(text, at, 2, pair)),
  ];
}

const wholeEdits = (text: string): string[] => [
  ...[text, text.toLowerCase(), text.toUpperCase(), text + text],
  ...[text.replace(/\s/g, ''), text.replace(/\r/g, '')],
  ...AFFIXES.flatMap((affix) => [text + affix, affix + text]),
];

/**
 * The places within `reach` of either end, of the last symbol before any padding, and of the first
 * line break, and the middle. The last comes first.
 */
function places(text: string, reach: number): number[] {
  const centres = [0, text.length - 1, text.search(/(.)\1*\s*$/) - 1, text.search(/[\r\n]/)];
  const near = centres.flatMap((centre) => range(centre - reach, centre + reach));
  return [...new Set([...near, text.length >> 1])]
    .filter((at) => at >= 0 && at < text.length)
    .sort((a, b) => b - a);
}

/** How far the sweep of every character reaches from each end of a text. With -1 there is none. */
type Source = [input: Uint8Array, reach: number];

const sources = (): Source[] => [
  [run(0, 0), 0],
  ...[1, 2, 3, 4].map((length): Source => [noise(length), 0]),
  [noise(5), 4],
  [run(0, 1), 2],
  [run(255, 4), 1],
  [latin1('a b'), 1],
  [noise(100), 0],
  ...[2, 3, 4, 5, 8].flatMap((length) => [0, 255].map((byte): Source => [run(byte, length), -1])),
  ...[6, 7, 8, 16, 32, 57].map((length): Source => [noise(length), -1]),
  ...['a', 'aaaaa', '\0\0a', '=%\\&+', 'é\r\n'].map((text): Source => [utf8(text), -1]),
];

function* variants(text: string, reach: number): Iterable<string> {
  yield* wholeEdits(text);
  for (const at of places(text, reach < 0 ? 1 : 4)) yield* editsAt(text, at);
  if (reach < 0) return;
  for (const at of places(text, reach)) {
    for (const character of CHARACTERS) yield splice(text, at, 1, character);
  }
  const gaps = text.length > 0 && reach === 0 ? [] : [text.length, text.length >> 1, 0];
  for (const at of new Set(gaps)) {
    for (const character of CHARACTERS) yield splice(text, at, 0, character);
  }
}

/** A block of one character is the least or the greatest value, or nothing but padding. */
function* blocks(): Iterable<string> {
  for (const length of [2, 3, 4, 5, 8]) for (const symbol of ASCII) yield symbol.repeat(length);
}

/** The designed near misses, in groups that each come from one valid text, shortest first. */
export function nearMisses(codec: Codec, bounds: Bounds, known: string[] = []): Iterable<string>[] {
  const written = sources().map(([input, reach]) => ({
    text: textOf(codec, fit(bounds, input)) ?? '',
    reach,
  }));
  const pieces = written.slice(1, 9).map(({ text }) => text);
  return [
    ...written.map(({ text, reach }) => variants(text, reach)),
    ...known.map((text) => variants(text, -1)),
    pieces.flatMap((first) => pieces.map((second) => first + second)),
    blocks(),
  ];
}

/** One of `texts` with one edit at any place. */
export const randomNearMisses = (texts: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc
    .tuple(texts, fc.nat(999), fc.nat(3), fc.nat(CHARACTERS.length - 1))
    .map(([text, place, kind, choice]) => {
      const at = place % (text.length + 1);
      if (kind < 2) return splice(text, at, 1 - kind, CHARACTERS[choice]);
      const edits = kind === 2 ? editsAt(text, at) : wholeEdits(text);
      return edits[choice % edits.length]!;
    });

const replaceMiddle = (text: string, change: (code: number) => number): string =>
  splice(text, text.length >> 1, 1, String.fromCharCode(change(text.charCodeAt(text.length >> 1))));

/** A decoder may have a path for long texts that checks less. */
export const LONG_TEXT_EDITS: ((text: string) => string)[] = [
  (text) => replaceMiddle(text, () => 0x7f),
  (text) => replaceMiddle(text, (code) => code + 0x100),
  (text) => text.slice(0, -1),
];
