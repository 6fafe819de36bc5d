// The command's formats, for the tests that go through all of them.

import fc from 'fast-check';
import { Arguments, FLAG } from '../../src/cli/arguments.js';
import { FORMAT_OPTIONS } from '../../src/cli/formats/format.js';
import { allFormats } from '../../src/cli/formats/names.js';

/** As [name, the options that `encode` needs, the format]. */
export const FORMATS = [...(await allFormats())].map(([name, format]) => [
  name,
  format.sample ?? [],
  format,
]);

/** Values that the format `name` can hold. Those of one repeated byte give runs of one symbol. */
export function valuesFor(name, most, constraints) {
  const [minLength, maxLength] = /bech32|segwit/.test(name) ? [2, Math.min(most, 40)] : [0, most];
  const lengths = { minLength, maxLength, size: 'max' };
  const run = (pattern) =>
    fc.uint8Array(lengths).map((bytes) => bytes.map((_, i) => pattern[i % 3]));
  return fc.oneof(
    { arbitrary: fc.uint8Array({ ...lengths, ...constraints }), weight: 6 },
    run([0, 0, 0]),
    // In base64, these are "++++".
    run([0xfb, 0xef, 0xbe]),
  );
}

export const argumentsOf = (...words) =>
  new Arguments(words, { ...FORMAT_OPTIONS, strict: FLAG, 'each-line': FLAG });

/** Runs a format's coder on all of `input`, which is quicker than a whole run. */
export function through(open, input) {
  const pieces = [];
  const coder = open((piece) => pieces.push(Buffer.from(piece)));
  coder.push(Buffer.from(input));
  coder.finish();
  return Buffer.concat(pieces);
}
