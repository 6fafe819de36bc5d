// What is known of the texts that a codec writes for values of one size.

import { alphabetOf } from '../../core/alphabet/alphabet-of.js';
import { hasSpecification, miniDataOf, tablesOf } from '../../core/alphabet/introspect.js';
import { compile, type Tables } from '../../core/alphabet/rules.js';
import { ownCore } from '../../core/codec/create.js';
import type { Codec } from '../../core/codec/types.js';
import type { Alphabet } from '../../core/hints/diagnose.js';
import type { TextPatterns } from './standard-schema.js';
import { literal, patternsOf } from './text-patterns.js';

/** The part of a text that the innermost codec writes. */
interface Body {
  alphabet: Alphabet;
  /** The fewest and the most symbols that are written. */
  least: number;
  most: number;
  /** Whether padded texts can be joined, which takes more symbols for the same bytes. */
  concatenates: boolean;
  /** The text of zeros. */
  sample: string;
}

export interface TextShape {
  /** For each prefix in turn, the form that is written and then any others that are read. */
  prefixes: string[][];
  /** Only for a codec whose symbols are known. */
  body?: Body;
}

/** The tables of a bit stream, from whichever entry or copy of the package. */
export function findTables(codec: Codec): Tables | undefined {
  if (hasSpecification(codec)) return tablesOf(codec);
  const data = 'encodeInteger' in codec ? undefined : miniDataOf(codec);
  return data && compile(data);
}

/** A copy of a codec with a method replaced may no longer do what its other members say. */
export const isUnchanged = (codec: Codec): boolean =>
  ownCore(codec) !== undefined || miniDataOf(codec) !== undefined;

function bodyOf(codec: Codec, size: number): Body | undefined {
  const alphabet = isUnchanged(codec) && alphabetOf(codec);
  if (!alphabet) return undefined;
  const countSymbols = (text: string): number =>
    [...text].filter((character) => alphabet.symbols.includes(character)).length;
  const sample = codec.encode(new Uint8Array(size));
  return {
    alphabet,
    least: countSymbols(sample),
    most: countSymbols(codec.encode(new Uint8Array(size).fill(255))),
    concatenates: findTables(codec)?.concatenates ?? false,
    sample,
  };
}

export function shapeOf(codec: Codec, size: number): TextShape {
  const layer = ownCore(codec)?.layer;
  if (!layer) return { prefixes: [], body: bodyOf(codec, size) };
  const inner = shapeOf(layer.codec, size + (layer.addedBytes ?? 0));
  return layer.prefixes ? { ...inner, prefixes: [layer.prefixes, ...inner.prefixes] } : inner;
}

function bodyPatterns(start: string, body: Body | undefined): TextPatterns {
  if (!body) return { input: `^${start}`, output: `^${start}` };
  const { alphabet, least, most, concatenates, sample } = body;
  if (least < most) return patternsOf(start, alphabet, `${least},${most}`);
  return patternsOf(start, alphabet, concatenates ? `${least},` : `${least}`, sample);
}

export function shapePatterns(prefix: string, { prefixes, body }: TextShape): TextPatterns {
  const read = prefixes.map((forms) => `(?:${forms.map(literal).join('|')})`);
  const written = prefixes.map(([form]) => form);
  return {
    input: bodyPatterns(literal(prefix) + read.join(''), body).input,
    output: bodyPatterns(literal(prefix + written.join('')), body).output,
  };
}
