// Random codes beside nanoid, and hidden IDs beside sqids.

import { BASE62, BASE64URL_NOPAD, defineCode, defineId, Radix, withCipher } from 'data-encoding';
import { nanoid5, nanoid6, Sqids } from '../../spec/external/peers/index.js';
import { noise } from '../../spec/support/values.js';
import { contest, varied } from '../measure.js';

function randomCode(title, alphabet, symbols, length, goals) {
  const type = defineCode({ name: 'Code', alphabet, length });
  const valid = (make) => ({ run: () => make(), result: type.is });
  return contest(`random(), ${title}`, {
    expected: true,
    ours: valid(type.random),
    rivals: { 'nanoid 5': valid(nanoid5.customAlphabet(symbols, length)) },
    // It cuts its IDs from one long string, which each of them then keeps alive.
    others: { 'nanoid 6': valid(nanoid6.customAlphabet(symbols, length)) },
    goals,
  });
}

const rowOf = (seed) => 1_000_000 + seed * 7919;

function writing({ write, read }) {
  const row = varied(rowOf);
  return { run: (call) => write(row(call)), result: read };
}

function reading({ write, read }) {
  const id = varied((seed) => write(rowOf(seed)));
  return (call) => read(id(call));
}

/** sqids pads its texts to the length of ours. */
function* hiddenIds(bits, goals) {
  const encoding = withCipher(Radix.from(BASE62, { fixedWidth: true }), { key: noise(16) });
  const type = defineId({ name: 'Id', bits, encoding });
  const sqids = new Sqids({ minLength: type.MAX.length });
  const ours = { write: type.from, read: (id) => Number(type.toUnsigned(id)) };
  const theirs = { write: (row) => sqids.encode([row]), read: (id) => sqids.decode(id)[0] };
  const race = (action) => ({
    expected: rowOf(1),
    ours: action(ours),
    rivals: { sqids: action(theirs) },
  });
  yield contest(`a hidden ID of ${bits} bits, write`, { ...race(writing), goals });
  yield contest(`a hidden ID of ${bits} bits, read`, race(reading));
}

export function* codes() {
  yield randomCode('21 of base62', BASE62, BASE62.symbols, 21, [1.5, 1.5]);
  yield randomCode('21 of base64url', BASE64URL_NOPAD, nanoid5.urlAlphabet, 21, [1.5, 1.5]);
  yield randomCode('6 digits', '0123456789', '0123456789', 6, [0, 1.5]);
  yield* hiddenIds(32, [0, 0.6]);
  yield* hiddenIds(64, [0.6, 0.6]);
}
