import { expect, test } from 'vitest';
import * as library from '../../../../src/index.js';
import { expectDecodes, expectEncodes } from '../../../support/agree.js';
import { onEachBackend } from '../../../support/backends.js';
import { model } from '../../../support/model.js';
import { ascii, fromHex, toHex } from '../../../support/values.js';
import { readVectors } from '../../../support/vectors.js';

const rows = readVectors('encodings').map((row, i) => [row.preset ?? `specification ${i}`, row]);

const RFC_4648 = {
  BASE64: ['', 'Zg==', 'Zm8=', 'Zm9v', 'Zm9vYg==', 'Zm9vYmE=', 'Zm9vYmFy'],
  BASE32: ['', 'MY======', 'MZXQ====', 'MZXW6===', 'MZXW6YQ=', 'MZXW6YTB', 'MZXW6YTBOI======'],
  BASE32HEX: ['', 'CO======', 'CPNG====', 'CPNMU===', 'CPNMUOG=', 'CPNMUOJ1', 'CPNMUOJ1E8======'],
  HEXUPPER: ['', '66', '666F', '666F6F', '666F6F62', '666F6F6261', '666F6F626172'],
};

test.each(rows)('the model agrees with the Rust crate on %s', (_, row) => {
  const { encode, decode } = model(row.specification);
  for (const [bytes, text] of row.encode) expect(encode(fromHex(bytes))).toBe(text);
  for (const [text, expected] of row.decode)
    expect({ is: decode(text) }).toMatchObject({ is: expected });
});

onEachBackend(() => {
  test.each(rows)('agrees with the Rust crate on %s', (_, row) => {
    const defined = library.defineEncoding(row.specification);
    const encoding = row.preset ? library[row.preset] : defined;
    expect(encoding.equals(defined)).toBe(true);
    expect(encoding).toMatchObject({ bitWidth: row.bitWidth, isCanonical: row.isCanonical });
    for (const [bytes, text] of row.encode) expectEncodes(encoding, fromHex(bytes), text);
    for (const [text, expected] of row.decode) {
      // The model supplies `read` and `written` where the crate does not.
      const whole = expected.kind
        ? { ...model(row.specification).decode(text), ...expected }
        : expected;
      expectDecodes(encoding, text, whole);
    }
  });

  test.each(Object.entries(RFC_4648))('agrees with RFC 4648 on %s', (name, texts) => {
    texts.forEach((text, length) => {
      const bytes = ascii('foobar'.slice(0, length));
      expectEncodes(library[name], bytes, text);
      expectDecodes(library[name], text, toHex(bytes));
    });
  });
});
