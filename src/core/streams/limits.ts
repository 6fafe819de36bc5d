// A codec that needs its whole value must not hold input without end, if it has a limit.

import { attempt } from '../../platform/self-test.js';
import { digitCount } from '../alphabet/radix-options.js';
import { coreBehind } from '../codec/create.js';
import type { Codec } from '../codec/types.js';
import { streamFormat } from './format.js';

const ownLimit = (codec: Codec): number => {
  const { maxLength } = codec as { maxLength?: unknown };
  return typeof maxLength === 'number' ? maxLength : Infinity;
};

/** The most bytes that `codec` encodes. */
export function byteLimit(codec: Codec): number {
  const layer = coreBehind(codec, 'encode')?.layer;
  const inner = layer ? byteLimit(layer.codec) - (layer.addedBytes ?? 0) : Infinity;
  return Math.min(ownLimit(codec), inner);
}

/** The most characters that a valid text has, apart from those that `innermost` skips. */
export interface TextLimit {
  length: number;
  innermost: Codec;
}

/** Base2, and a padded block that holds one byte, take this many. */
const MOST_CHARACTERS_PER_BYTE = 8;

export function textLimit(codec: Codec, outerBytes = Infinity): TextLimit {
  const bytes = Math.min(ownLimit(codec), outerBytes);
  const layer = coreBehind(codec, 'decode')?.layer;
  if (layer) {
    const { length, innermost } = textLimit(layer.codec, bytes + (layer.addedBytes ?? 0));
    return { length: length + (layer.prefixes?.[0]?.length ?? 0), innermost };
  }
  const { symbols, encodeInteger } = codec as { symbols?: string; encodeInteger?: unknown };
  if (symbols && encodeInteger)
    return { length: digitCount(symbols.length, bytes), innermost: codec };
  // Nothing is known of how long another codec's texts can be.
  const length = streamFormat(codec, 'decode') ? bytes * MOST_CHARACTERS_PER_BYTE : Infinity;
  return { length, innermost: codec };
}

/** Gives a function that counts the characters of a text that `codec` does not skip. */
export function symbolCounter(codec: Codec): (text: string) => number {
  const isSkipped: boolean[] = [];
  return (text) => {
    let count = 0;
    for (let i = 0; i < text.length; i++) {
      const code = Math.min(text.charCodeAt(i), 128);
      isSkipped[code] ??= attempt(() => codec.decode(String.fromCharCode(code)))?.length === 0;
      if (!isSkipped[code]) count++;
    }
    return count;
  };
}
