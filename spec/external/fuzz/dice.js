import { randomSource } from '../../support/values.js';

const ODD_CHARACTERS = [...'=\n\r \t-_+/\0\x7f\x80\xff\u0141\u013d\ufeff', '\ud841'];

/** The random choices that the targets make. */
export function createDice(seed) {
  const below = randomSource(seed);
  const pick = (items) => items[below(items.length)];
  const oneIn = (count) => below(count) === 0;

  /** Mostly short, and sometimes past the lengths at which other code takes over. */
  const length = (most = 700) => below(oneIn(25) ? most : pick([4, 12, 40]));

  function bytes(count = length()) {
    const byte = pick([() => below(256), () => below(256), () => pick([0, 0, 255, 1])]);
    return new Uint8Array(count).map(byte);
  }

  /** `text` after up to three edits, with characters of its own, of `known`, or odd ones. */
  function damage(text, known = '') {
    for (let edits = below(4); edits; edits--) {
      const at = oneIn(3) ? Math.max(0, text.length - below(9)) : below(text.length + 1);
      const character = pick(pick([text || 'A', known || '=', known || 'a', ODD_CHARACTERS]));
      const [before, after] = [text.slice(0, at), text.slice(at)];
      text = pick([
        () => before + character + after,
        () => before + character + after.slice(1),
        () => before + character.repeat(below(40)) + after,
        () => before + after.slice(1 + below(4)),
        () => before,
        () => text + before,
      ])();
    }
    return text;
  }

  function cut(whole) {
    const pieces = [];
    for (let at = 0; at < whole.length;) {
      pieces.push(whole.slice(at, (at += below(pick([3, 20, whole.length + 2])))));
    }
    return pieces;
  }

  /** An integer of about `bits` bits, often next to a power of two. */
  function integer(bits) {
    if (oneIn(2)) return (1n << BigInt(below(bits + 1))) - BigInt(below(2));
    return BigInt.asUintN(
      bits,
      bytes(Math.ceil(bits / 8)).reduce((n, byte) => n * 256n + BigInt(byte), 0n),
    );
  }

  return { below, pick, oneIn, length, bytes, damage, cut, integer };
}
