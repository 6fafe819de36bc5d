import * as library from 'data-encoding';
import { base85Model } from '../../support/base85-model.js';
import { radixModel } from '../../support/radix-model.js';
import { ascii, fromHex, outcome, toHex } from '../../support/values.js';
import { batch, resultOf, same } from './judge.js';

const { ASCII85, BASE32, BASE58, BASE64URL_NOPAD, BASE85, HEX, Z85 } = library;
const { defineId, IntegerCodec, Radix } = library;

export function radixes(dice) {
  const [start, step] = [dice.below(128), dice.below(64) * 2 + 1];
  const digit = (_, value) => String.fromCharCode((start + value * step) % 128);
  const symbols = Array.from({ length: 2 + dice.below(127) }, digit).join('');
  const [radix, rules] = [new Radix(symbols), radixModel(symbols)];
  return batch(() => {
    const bytes = dice.bytes(dice.length(400));
    const written = rules.encode(bytes);
    const text = dice.damage(written, symbols[0]);
    const context = { symbols, bytes: toHex(bytes), text };
    same('encode', radix.encode(bytes), written, context);
    const foreign = text.split('').findIndex((character) => !symbols.includes(character));
    const { value, error } = radix.tryDecode(dice.oneIn(2) ? text : ascii(text));
    if (foreign < 0) same('decode', rules.encode(value), text, context);
    else same('decode', [error?.kind, error?.position], ['symbol', foreign], context);

    const integer = dice.integer(1 + bytes.length * 8);
    const digits = rules.encodeInteger(integer);
    const width = Math.max(1, digits.length - 1 + dice.below(4));
    const expected =
      width < digits.length ? 'threw RangeError' : digits.padStart(width, symbols[0]);
    same(
      'encodeInteger',
      resultOf(() => radix.encodeInteger(integer, { width })),
      expected,
      [symbols, integer],
    );
    same('decodeInteger', radix.decodeInteger(digits), integer, [symbols, integer]);
  });
}

export function base85(dice) {
  const codec = dice.pick([BASE85, Z85, ASCII85]);
  // The vectors hold the alphabets to account; this is about the arithmetic and the errors.
  const digit = (_, value) => codec.encode(Uint8Array.of(1, 0, 0, value + 84))[4];
  const symbols = Array.from({ length: 85 }, digit).join('');
  const rules = base85Model(symbols, codec === ASCII85 && 'z');
  return batch(() => {
    const bytes = dice.bytes();
    const written = rules.encode(bytes);
    const text = dice.damage(written, symbols.slice(-3) + 'z<~>');
    const context = { symbols, bytes: toHex(bytes), text };
    same('encode', codec.encode(bytes), written, context);
    same('the round trip', toHex(codec.decode(written)), toHex(bytes), context);
    const decoded = outcome(() => codec.decode(text));
    same('isValid', codec.isValid(ascii(text)), typeof decoded === 'string', context);
    if (codec !== ASCII85 || !/[\0\sz~]/.test(text))
      same('decode', decoded, rules.decode(text), context);
  });
}

const CODECS = [HEX, BASE32, BASE64URL_NOPAD, BASE58, Z85];

const bigEndian = (value, size) =>
  fromHex(
    BigInt.asUintN(size * 8, value)
      .toString(16)
      .padStart(size * 2, '0'),
  );

export function integerCodecs(dice) {
  const codec = dice.pick(CODECS);
  const bits = dice.pick([undefined, 1 + dice.below(140)]);
  const options = {
    bits,
    signed: dice.oneIn(2),
    endian: dice.pick(['big', 'little']),
    canonical: true,
  };
  const integers = new IntegerCodec(codec, options);
  const fits = (value, width) =>
    (options.signed ? BigInt.asIntN : BigInt.asUintN)(width, value) === value;
  return batch(() => {
    const value = dice.integer((bits ?? 150) + 1) * dice.pick([1n, 1n, -1n]);
    let size = bits ? Math.ceil(bits / 8) : 1;
    while (!bits && size < 30 && !fits(value, size * 8)) size++;
    const bytes = bigEndian(value, size);
    const written = codec.encode(options.endian === 'big' ? bytes : bytes.reverse());
    const isHeld = fits(value, bits ?? size * 8);
    same(
      'encode',
      resultOf(() => integers.encode(value)),
      isHeld ? written : 'threw RangeError',
      [options, value],
    );
    if (isHeld) same('decode', integers.decode(written), value, [options, value]);

    const text = dice.damage(written);
    const result = integers.tryDecode(text);
    if (result.ok) {
      same(
        'encoding it again',
        toHex(codec.decode(integers.encode(result.value))),
        toHex(codec.decode(text)),
        [options, text],
      );
    }
  });
}

const STANDARD_IDS = [library.Uuid, library.ShortUuid, library.Ulid, library.Ksuid];

export function fixedWidthIds(dice) {
  const encoding = dice.pick([BASE58, library.BASE36]);
  const own = () => defineId({ name: 'N', bits: 1 + dice.below(200), encoding, positional: true });
  const type = dice.pick([own(), library.defineTypeId('a_b'), ...STANDARD_IDS]);
  return batch(() => {
    const value = BigInt.asUintN(type.bits, dice.integer(type.bits));
    const id = type.from(value);
    const text = dice.damage(id, 'z');
    const context = [type.name, type.bits, value, text];
    same('the width', id.length, type.MAX.length, context);
    same('toUnsigned', type.toUnsigned(id), value, context);
    const parsed = type.tryParse(text).value;
    same('is', type.is(text), parsed === text, context);
    if (parsed === undefined) return;
    same('parse', parsed, type.from(type.toUnsigned(text)), context);
    if (type !== library.Ulid)
      same('the spelling', parsed.toLowerCase(), text.toLowerCase(), context);
  });
}

export function ids(dice) {
  const encoding = dice.pick([BASE64URL_NOPAD, dice.pick(CODECS)]);
  const [bits, prefix] = [dice.pick([64, 1 + dice.below(140)]), dice.pick(['', 'id_'])];
  const type = defineId({ name: 'Fuzzed', bits, encoding, prefix });
  const size = Math.ceil(bits / 8);
  return batch(() => {
    const value = dice.integer(bits + 1) * dice.pick([1n, -1n]);
    const unsigned = BigInt.asUintN(bits, value);
    const id = prefix + encoding.encode(bigEndian(unsigned, size));
    const isHeld = value === unsigned || value === BigInt.asIntN(bits, value);
    same(
      'from',
      resultOf(() => type.from(value)),
      isHeld ? id : 'threw RangeError',
      [bits, value],
    );
    same('toSigned', type.toSigned(id), BigInt.asIntN(bits, value), [bits, id]);

    const text = dice.damage(id);
    const bytes = text.startsWith(prefix) && encoding.tryDecode(text.slice(prefix.length)).value;
    const isId = bytes?.length === size && BigInt(`0x${toHex(bytes)}`) >> BigInt(bits) === 0n;
    same(
      'tryParse',
      type.tryParse(text).value,
      isId ? prefix + encoding.encode(bytes) : undefined,
      [bits, text],
    );
  });
}
