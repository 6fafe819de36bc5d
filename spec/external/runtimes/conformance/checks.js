// What every runtime must pass. This is bundled, and runs on the built package.

import * as library from 'data-encoding';
import * as mini from 'data-encoding/mini';
import { ciphers, codes, fixedWidthRadixes } from '../../fuzz/codes.js';
import { createDice } from '../../fuzz/dice.js';
import { encodings, longTexts, specificationJson, windows } from '../../fuzz/encodings.js';
import { composed, detection, envelopes } from '../../fuzz/envelopes.js';
import { resultOf, same } from '../../fuzz/judge.js';
import { miniEncodings, miniRadixes } from '../../fuzz/mini.js';
import { base85, fixedWidthIds, ids, integerCodecs, radixes } from '../../fuzz/numbers.js';
import { FF1_VECTORS } from '../../../support/ff1-vectors.js';
import { LENIENCIES } from '../../../support/leniencies.js';
import { model } from '../../../support/model.js';
import {
  ascii,
  fromHex,
  latin1,
  noise,
  outcome,
  presetsOf,
  toHex,
} from '../../../support/values.js';
import vectorLines from '../../../support/vectors/encodings.jsonl';

const { BASE32, BASE58, BASE64, BASE64URL, BASE64URL_NOPAD, HEX, HEXLOWER, Id64 } = library;
const rulesOf = (encoding) => model(encoding.specification().toJSON());

function throughBuffer(create) {
  for (const encoding of [BASE64, BASE32, HEX]) {
    for (const length of [5, 3000]) {
      const text = rulesOf(encoding).encode(noise(length));
      const buffer = new Uint8Array(create(text.length));
      buffer.set(noise(length));
      same('encode', encoding.encode(buffer.subarray(0, length)), text);
      encoding.encodeInto(noise(length), buffer);
      same('decode', toHex(encoding.decode(buffer)), toHex(noise(length)));
      same(
        'decodeInto',
        toHex(buffer.subarray(0, encoding.decodeInto(text, buffer))),
        toHex(noise(length)),
      );
    }
  }
}

function checkVectors(entry) {
  for (const line of vectorLines.trim().split('\n')) {
    const row = JSON.parse(line);
    const { encode, decode } = entry[row.preset] ?? entry.defineEncoding(row.specification);
    for (const [bytes, text] of row.encode)
      same('encode', encode(fromHex(bytes)), text, row.specification);
    for (const [text, is] of row.decode) {
      const actual = outcome(() => decode(text));
      same('decode', actual, is.kind ? { ...actual, ...is } : is, text);
    }
  }
}

/** These run on each back end in turn. */
export const ON_EACH_BACKEND = {
  'the vectors': () => checkVectors(library),

  'lengths around each threshold'() {
    for (const encoding of [BASE64, BASE64URL, BASE64URL_NOPAD, HEX, HEXLOWER]) {
      for (const characters of [20, 88, 128, 132, 160, 256, 512, 768, 2048]) {
        for (let step = -4; step < 5; step++) {
          const bytes = noise((characters * encoding.bitWidth) / 8 + step + 1).subarray(1);
          const text = rulesOf(encoding).encode(bytes);
          same('encode', encoding.encode(bytes), text);
          same('decode', toHex(encoding.decode(text)), toHex(bytes));
        }
      }
    }
  },

  "the engines' leniencies"() {
    const cases = [
      ...[BASE64, BASE64URL].flatMap((encoding) =>
        [...LENIENCIES.map(([, bad]) => bad), 'QU+D', 'QU/D'].map((bad) => [encoding, bad]),
      ),
      ...[HEX, HEXLOWER].flatMap((encoding) =>
        ['AF', 'g0', '  ', '0x', '\u0130\u0130', '\xb00', '0'].map((bad) => [encoding, bad]),
      ),
    ];
    const filler = 'abcd'.repeat(150);
    for (const [encoding, bad] of cases) {
      for (const text of [filler + bad, bad + filler, filler + bad + filler]) {
        same(
          'decode',
          outcome(() => encoding.decode(text)),
          rulesOf(encoding).decode(text),
          bad,
        );
      }
    }
  },

  'a large round trip in every preset'() {
    const bytes = noise(600_001);
    for (const [name, encoding] of presetsOf(library)) {
      const text = encoding.encode(bytes);
      const decoded = encoding.decode(text);
      same(
        name,
        decoded.buffer.byteLength === bytes.length && bytes.every((byte, i) => byte === decoded[i]),
        true,
      );
    }
  },

  'the text methods'() {
    same('encodeText', HEX.encodeText('\ufeffé😀'), 'efbbbfc3a9f09f9880');
    same('decodeText', HEX.decodeText('efbbbfc3a9f09f9880'), '\ufeffé😀');
    same(
      'a lone surrogate',
      resultOf(() => HEX.encodeText('\ud800')),
      'threw TypeError',
    );
    same(
      'invalid UTF-8',
      resultOf(() => HEX.decodeText('c080')),
      'threw TypeError',
    );
  },
};

/** These run on each back end too, where the engine has such buffers. */
export const WITH_MODERN_BUFFERS = {
  'shared buffers': () => throughBuffer((length) => new SharedArrayBuffer(length)),

  'resizable buffers': () =>
    throughBuffer((length) => {
      const buffer = new ArrayBuffer(length, { maxByteLength: length * 2 });
      same('resizable', buffer.resizable, true);
      return buffer;
    }),
};

const rounds = (target, count) => () => {
  for (let seed = 1; seed <= count; seed++) target(createDice(seed));
};

export const ONCE = {
  'fuzzed encodings': rounds(encodings, 12),
  'fuzzed long texts': rounds(longTexts, 40),
  'fuzzed window edges': rounds(windows, 1),
  'fuzzed specifications': rounds(specificationJson, 3),
  'fuzzed radixes': rounds(radixes, 5),
  'fuzzed base85': rounds(base85, 5),
  'fuzzed integers': rounds(integerCodecs, 8),
  'fuzzed IDs': rounds(ids, 8),
  'fuzzed IDs of fixed width': rounds(fixedWidthIds, 20),
  'fuzzed radixes of fixed width': rounds(fixedWidthRadixes, 5),
  'fuzzed ciphers': rounds(ciphers, 3),
  'fuzzed codes': rounds(codes, 12),
  'fuzzed checksums and prefixes': rounds(composed, 10),
  'fuzzed envelopes': rounds(envelopes, 20),
  'fuzzed detection': rounds(detection, 20),

  'the vectors, by mini': () => checkVectors(mini),

  'base58 by mini'() {
    const text = BASE58.encode(noise(900));
    same('encode', mini.BASE58.encode(noise(900)), text);
    same('decode', toHex(mini.BASE58.decode(text)), toHex(noise(900)));
  },

  'known checksums and labels'() {
    const { BASE58CHECK, BECH32, DATA_URL } = library;
    same('BASE58CHECK', BASE58CHECK.encode(new Uint8Array(21)), '1111111111111111111114oLvT2');
    same('BECH32', BECH32.encode('a', noise(0)), 'a12uel5l');
    same('the suspects', BECH32.tryDecode('a12ual5x').error.suspects, [4, 7]);
    same('DATA_URL', toHex(DATA_URL.decode('data:,😀%41').bytes), 'f09f988041');
  },

  'known ciphertexts and codes'() {
    const { BASE62, defineCode, defineId, Radix, withCipher } = library;
    for (const [key, tweak, plain, text] of FF1_VECTORS) {
      const cipher = withCipher(HEX, { key: fromHex(key), tweak });
      same('encode', cipher.encode(fromHex(plain)), text);
      same('decode', toHex(cipher.decode(text)), plain);
    }
    const key = fromHex('000102030405060708090a0b0c0d0e0f');
    const encoding = withCipher(Radix.from(BASE62, { fixedWidth: true }), { key });
    same('a hidden ID', defineId({ name: 'Order', bits: 32, encoding }).from(1), '1Ho3lF');
    const code = (alphabet, check) => defineCode({ name: 'Code', alphabet, length: 4, check });
    same('MOD 11,10', code('0123456789', 'symbol').from(794), '07945');
    same('CRC-32', code(BASE62, 'crc32').from(999), '00G74RLNvk');
  },

  'base58 at its limit'({ bigIntBytes = BASE58.maxLength }) {
    const bytes = noise(bigIntBytes);
    same('the round trip', toHex(BASE58.decode(BASE58.encode(bytes))), toHex(bytes));
  },
};

/** These need more than the language. */
export const WITH_WEB_APIS = {
  'fuzzed encodings of mini': rounds(miniEncodings, 12),
  'fuzzed radixes of mini': rounds(miniRadixes, 5),

  'random IDs'() {
    const Key = library.defineCode({ name: 'Key', alphabet: BASE58, length: 22, check: 'crc32' });
    for (const { name, random, is } of [Key, Id64, library.Uuid, library.Ulid, library.Ksuid]) {
      same(name, new Set([random(), random()].filter(is)).size, 2);
    }
  },

  async 'Web streams'() {
    const text = latin1(noise(200_000).map((byte) => byte & 127));
    const stream = new Blob([ascii(text)])
      .stream()
      .pipeThrough(library.createEncodeStream(library.BASE64_MIME))
      .pipeThrough(library.createDecodeStream(library.BASE64_MIME));
    same('the round trip', (await new Response(stream).text()) === text, true);
  },
};
