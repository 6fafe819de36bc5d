// `mini` has a decoder of its own, which must give just what the main entry's does.

import * as library from 'data-encoding';
import * as mini from 'data-encoding/mini';
import { ascii, outcome, toHex } from '../../support/values.js';
import { anySpecification, charactersOf } from './encodings.js';
import { batch, resultOf, same } from './judge.js';

/** Two codecs agree on some bytes, and on their text once it is damaged. */
export function compareCodecs(dice, codec, model, characters, context) {
  const bytes = dice.bytes(dice.length(300));
  const written = resultOf(() => model.encode(bytes));
  const text = dice.damage(written, characters);
  const input = dice.oneIn(2) ? text : ascii(text);
  const details = { context, bytes: toHex(bytes), text };
  const answers = (one) => [
    resultOf(() => one.encode(bytes)),
    outcome(() => one.decode(input)),
    one.isValid(input),
    one.tryDecode(input).ok,
    resultOf(() => one.decodeText(input)),
    resultOf(() => one.encodeText(text)),
  ];
  same('the codec', answers(codec), answers(model), details);
  return text;
}

export function miniEncodings(dice) {
  const data = anySpecification(dice);
  const [small, full] = [mini, library].map(({ defineEncoding }) => defineEncoding(data));
  return batch(() => compareCodecs(dice, small, full, charactersOf(data), data), 200);
}

export function anyRadix(dice) {
  const [start, step] = [dice.below(128), dice.below(64) * 2 + 1];
  const character = (value) => String.fromCharCode((start + value * step) % 128);
  const symbols = Array.from({ length: 2 + dice.below(125) }, (_, i) => character(i)).join('');
  const options = {
    ignore: dice.pick(['', character(126)]),
    translate: dice.pick([undefined, { from: character(127), to: symbols[1] }]),
    maxLength: dice.pick([undefined, 1 + dice.below(30)]),
  };
  return [symbols, options];
}

/** Two radixes agree on bytes and on integers. */
export function compareRadixes(dice, radix, model, [symbols, options]) {
  const characters = symbols[0] + options.ignore + (options.translate?.from ?? '');
  const text = compareCodecs(dice, radix, model, characters, [symbols, options]);
  const value = dice.integer(1 + dice.length(900)) * dice.pick([1n, 1n, 1n, -1n]);
  const [width, bits] = [dice.below(60), dice.below(200)].map((n) => dice.pick([n, undefined]));
  const answers = (one) => [
    resultOf(() => one.encodeInteger(value, { width })),
    resultOf(() => one.decodeInteger(text, { bits }), true),
  ];
  same('the radix', answers(radix), answers(model), { symbols, options, text, value, width, bits });
}

export function miniRadixes(dice) {
  const definition = anyRadix(dice);
  const [small, full] = [mini, library].map(({ Radix }) => new Radix(...definition));
  return batch(() => compareRadixes(dice, small, full, definition));
}
