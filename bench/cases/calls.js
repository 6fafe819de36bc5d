// The calls that programs make most: wrapped text, tokens, validation and IDs.

import * as library from 'data-encoding';
import { noise } from '../../spec/support/values.js';
import { contest, flat, KiB, varied } from '../measure.js';
import { bothWays, FORMATS, useAll } from './formats.js';

const { BASE58, BASE64, BASE64_FORGIVING, BASE64_PEM, BASE64URL_NOPAD, Id128 } = library;

const SIZE = 60 * KiB;

const CLAIMS =
  '{"iss":"https://login.example.org","sub":"user_2f9c1e7a","aud":"billing","iat":1797811200,"exp":1797814800,"v":1234}';

/** The runtime's decoder and a new result, with none of the checks: what bounds a strict decoder. */
const bare = (text) => () => {
  const bytes = new Uint8Array(SIZE);
  if (bytes.setFromBase64) bytes.setFromBase64(text);
  else Buffer.prototype.base64Write.call(bytes, text);
  return bytes;
};

function* wrapped() {
  const bytes = noise(SIZE);
  const native = Uint8Array.fromBase64 ?? ((text) => Buffer.from(text, 'base64'));
  for (const name of ['BASE64_PEM', 'BASE64_MIME']) {
    const text = flat(library[name].encode(bytes));
    yield contest(`${name}, 60 KiB, decode`, {
      expected: bytes,
      ours: () => library[name].decode(text),
      rivals: { [Uint8Array.fromBase64 ? 'fromBase64' : 'Buffer']: () => native(text) },
      others: { 'bare, unchecked': bare(text) },
      size: SIZE,
      goals: Uint8Array.fromBase64 ? [0.7, 1] : [0.48, 1.5],
    });
  }
  yield contest('BASE64_PEM, 60 KiB, encode', {
    expected: BASE64_PEM.encode(bytes),
    ours: () => BASE64_PEM.encode(bytes),
    rivals: {
      BASE64: {
        run: () => BASE64.encode(bytes),
        result: (text) => text.replace(/.{1,64}/g, '$&\n'),
      },
    },
    size: SIZE,
    goals: [0.3, 0.6],
  });
}

function* besidePlainBase64() {
  const bytes = noise(SIZE);
  const text = flat(BASE64.encode(bytes));
  const output = new Uint8Array(SIZE);
  const details = { expected: bytes, rivals: { BASE64: () => BASE64.decode(text) }, size: SIZE };
  yield contest('BASE64_FORGIVING, no white space, decode', {
    ours: () => BASE64_FORGIVING.decode(text),
    goals: [0.8, 1],
    ...details,
  });
  yield contest('BASE64.decodeInto, 60 KiB', {
    ours: {
      run: () => BASE64.decodeInto(text, output),
      result: (count) => output.subarray(0, count),
    },
    goals: [0.9, 1.2],
    ...details,
  });
}

function* tokens() {
  const claims = varied((seed) => flat(CLAIMS.replace('1234', 1000 + seed)));
  const part = varied((seed) => flat(BASE64URL_NOPAD.encodeText(claims(seed - 1))));
  yield contest('a JWT part, encodeText', {
    expected: part(0),
    ours: (call) => BASE64URL_NOPAD.encodeText(claims(call)),
    rivals: { Buffer: (call) => Buffer.from(claims(call)).toString('base64url') },
    goals: [0.7, 1.2],
  });
  yield contest('a JWT part, decodeText', {
    expected: claims(0),
    ours: (call) => BASE64URL_NOPAD.decodeText(part(call)),
    rivals: { Buffer: (call) => Buffer.from(part(call), 'base64url').toString() },
    goals: [0.7, 1.2],
  });
}

function* refusals() {
  const checks = [
    ['Id128.is', Id128.is, (seed) => Id128.fromBytes(noise(16, seed))],
    ['BASE58.isValid', BASE58.isValid, (seed) => BASE58.encode(noise(32, seed))],
  ];
  for (const [name, check, valid] of checks) {
    const good = varied((seed) => flat(valid(seed)));
    // The last character is the one that takes longest to find.
    const bad = varied((seed) => flat(`${valid(seed).slice(0, -1)}*`));
    yield contest(`${name}, refusing`, {
      expected: true,
      ours: (call) => !check(bad(call)),
      rivals: { accepting: (call) => check(good(call)) },
      goals: [0.38, 1],
    });
  }
}

function parsing() {
  const id = varied((seed) => flat(Id128.fromBytes(noise(16, seed))));
  return contest('Id128.parse', {
    expected: id(0),
    ours: (call) => Id128.parse(id(call)),
    rivals: {
      decode: { run: (call) => BASE64URL_NOPAD.decode(id(call)), result: Id128.fromBytes },
    },
    goals: [0.7, 1],
  });
}

export function* calls() {
  useAll();
  yield* wrapped();
  yield* besidePlainBase64();
  for (const size of [256, KiB])
    yield* bothWays('base64', size, FORMATS.base64, [null, [0.9, 1.2]]);
  if (globalThis.Buffer) yield* tokens();
  yield* refusals();
  yield parsing();
}
