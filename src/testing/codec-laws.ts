// The laws of any codec.

import type { Codec } from '../index.js';
import { assertEqual, callOf, mustDecode, mustEncode, read } from './assertions.js';
import { fit, type Bounds } from './bounds.js';
import { bytesLaw, compresses, isLimit, type Subject } from './bytes-law.js';
import { concat, run } from './bytes.js';
import { law, type Law } from './laws.js';

export type Example = readonly [bytes: Uint8Array, text: string];

/** The text of `input`, or `undefined` if the codec refuses an input that it need not take. */
export function encodeIfTaken(codec: Codec, bounds: Bounds, input: Uint8Array): string | undefined {
  try {
    return mustEncode(codec, input);
  } catch (error) {
    if (isLimit(bounds, input, error)) return undefined;
    throw error;
  }
}

export const examplesLaw = (codec: Codec, examples: Example[]): Law =>
  law({
    name: 'examples',
    examples,
    check([input, text]) {
      assertEqual(callOf('encode', input), mustEncode(codec, input), text);
      mustDecode(codec, text, input);
    },
  });

function assertIndependent({ codec, bounds }: Subject, input: Uint8Array): void {
  const text = mustEncode(codec, input);
  const first = mustDecode(codec, text, input);
  const inverse = input.map((byte) => ~byte);
  // A longer input leaves more behind in a shared buffer than the next call overwrites.
  for (const other of [inverse, fit(bounds, concat(inverse, run(255, 7)))]) {
    mustDecode(codec, mustEncode(codec, other), other);
    assertEqual('an earlier result, after another call,', first, input);
  }
  assertEqual('a second encode', mustEncode(codec, input), text);

  mustDecode(codec, text, input).set(inverse);
  assertEqual('decode, after its earlier result was changed,', codec.decode(text), input);

  const reused = inverse.slice();
  codec.encode(reused);
  reused.set(input);
  assertEqual('encode of an array that was used before', codec.encode(reused), text);
}

function assertRecovers(codec: Codec, input: Uint8Array): void {
  const text = mustEncode(codec, input);
  // Eight characters keep the length valid for most formats, so the decoder fails part of the way.
  read(codec, text + '\u0100'.repeat(8));
  assertEqual('decode, after a damaged text,', codec.decode(text), input);
}

function assertViews(codec: Codec, input: Uint8Array): void {
  const text = mustEncode(codec, input);
  // Code that reads whole words often has one path for aligned views and one for the others.
  for (const offset of [3, 8, 0]) {
    const whole = concat(run(0xa5, offset), input, run(0xa5, 5));
    const view = whole.subarray(offset, offset + input.length);
    assertEqual(`encode of a view at offset ${offset}`, codec.encode(view), text);
  }
}

export function codecLaws(subject: Subject): Law[] {
  const { codec, bounds } = subject;
  const mayDamage = !compresses(subject);
  return [
    bytesLaw(subject, 'round trip', 'all', (input) => {
      const text = encodeIfTaken(codec, bounds, input);
      if (text !== undefined) mustDecode(codec, text, input);
    }),
    bytesLaw(subject, 'input is left alone', 'sample', (input) => {
      const copy = input.slice();
      codec.encode(copy);
      assertEqual('the input, after encode,', copy, input);
    }),
    bytesLaw(subject, 'calls are independent', 'sample', (input) => {
      assertIndependent(subject, input);
      if (mayDamage) assertRecovers(codec, input);
    }),
    bytesLaw(subject, 'views at an offset', 'sample', (input) => assertViews(codec, input)),
  ];
}
