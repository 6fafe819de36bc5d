import * as library from 'data-encoding';
import { codeModel } from '../../support/code-model.js';
import { radixModel } from '../../support/radix-model.js';
import { toHex } from '../../support/values.js';
import { batch, same } from './judge.js';

const { defineCode, defineId, Radix, withCipher } = library;

/** All of ASCII, in a random order. */
function shuffledAscii(dice) {
  const characters = [];
  for (let code = 0; code < 128; code++) {
    characters.splice(dice.below(code + 1), 0, String.fromCharCode(code));
  }
  return characters.join('');
}

/** Both patterns of `type` match what they must, with and without the flag `u`. */
function checkPatterns(type, text, canonical, context) {
  const { input, output } = type['~standard'].jsonSchema;
  for (const flags of ['', 'u']) {
    const matches = (schema, subject) =>
      new RegExp(schema({ target: 'draft-07' }).pattern, flags).test(subject);
    same('the patterns', [matches(input, text), matches(output, canonical)], [true, true], context);
  }
}

export function codes(dice) {
  const characters = shuffledAscii(dice);
  const base = 2 + dice.below(dice.pick([10, 127]));
  const separator = characters.slice(base, base + 1 + dice.below(2));
  const options = {
    name: 'Fuzzed',
    alphabet: characters.slice(0, base),
    length: 1 + dice.length(100),
    prefix: dice.pick(['', 'key_', characters.slice(-3), '😀.']),
    check: dice.pick([undefined, 'symbol', 'crc32']),
    group: separator && dice.oneIn(2) ? { size: 1 + dice.below(6), separator } : undefined,
  };
  const [type, rules] = [defineCode(options), codeModel(options)];
  const count = type.toUnsigned(type.MAX) + 1n;
  return batch(() => {
    const value = dice.integer(options.length * 7) % count;
    const code = type.from(value);
    const text = dice.damage(code, separator);
    const context = [options, value, text];
    same('from', code, rules.from(value), context);
    same('toUnsigned', type.toUnsigned(code), value, context);
    const { value: parsed, error } = type.tryParse(text);
    same('tryParse', parsed ?? [error.kind, error.position], rules.parse(text), context);
    same('is', type.is(text), parsed === text, context);
    if (parsed !== undefined) checkPatterns(type, text, parsed, context);
  }, 25);
}

export function fixedWidthRadixes(dice) {
  const symbols = shuffledAscii(dice).slice(0, 2 + dice.below(127));
  const radix = new Radix(symbols, { fixedWidth: true });
  const digits = (bytes) => radixModel(symbols).encodeInteger(BigInt(`0x0${toHex(bytes)}`));
  return batch(() => {
    const bytes = dice.bytes(1 + dice.length(200));
    const written = digits(bytes).padStart(digits(bytes.map(() => 255)).length, symbols[0]);
    const text = dice.damage(written, symbols[0]);
    const context = { symbols, bytes: toHex(bytes), text };
    same('encode', radix.encode(bytes), written, context);
    same('decode', toHex(radix.decode(written)), toHex(bytes), context);
    const { value } = radix.tryDecode(text);
    if (value) same('encoding it again', radix.encode(value), text, context);
  });
}

export function ciphers(dice) {
  const { BASE32_CROCKFORD, BASE58, BASE62, BASE64, Z85 } = library;
  const fixed = Radix.from(BASE62, { fixedWidth: true });
  const inner = dice.pick([fixed, fixed, BASE32_CROCKFORD, BASE58, BASE64, Z85]);
  const secrets = { key: dice.bytes(dice.pick([16, 24, 32])), tweak: dice.bytes() };
  const bits = 17 + dice.below(dice.pick([50, 400]));
  const type = defineId({ name: 'Hidden', bits, encoding: withCipher(inner, secrets) });
  return batch(() => {
    const value = BigInt.asUintN(bits, dice.integer(bits));
    const id = type.from(value);
    const text = dice.damage(id);
    const context = [toHex(secrets.key), toHex(secrets.tweak), bits, value, text];
    same('toUnsigned', type.toUnsigned(id), value, context);
    same('the count of bytes', inner.decode(id).length, Math.ceil(bits / 8), context);
    const parsed = type.tryParse(text).value;
    if (parsed === undefined) return;
    same('parse', parsed, inner.encode(inner.decode(text)), context);
    checkPatterns(type, text, parsed, context);
  }, 25);
}
