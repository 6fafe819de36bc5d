// The source as a newer Node runs it: with `Buffer`, and with stand-ins for the TC39 methods.

import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { BASE64, BASE64URL_NOPAD, HEX } from '../../../../src/index.js';
import { expectDecodes, expectEncodes } from '../../../support/agree.js';
import { LENIENCIES } from '../../../support/leniencies.js';
import { model } from '../../../support/model.js';
import { standardMethods } from '../../../support/standard-methods.js';
import { noise, toHex } from '../../../support/values.js';

const calls = [];
// The library looks for the methods at their first use, and not as it loads.
runInThisContext(`(NodeBuffer, calls) => { ${standardMethods()} }`)(Buffer, calls);

test.each([
  ['BASE64', BASE64, ['setFromBase64']],
  ['BASE64URL_NOPAD', BASE64URL_NOPAD, ['setFromBase64']],
  ['HEX', HEX, ['toHex']],
])("%s gives the model's results by the methods of both", (_, encoding, methods) => {
  const { encode, decode } = model(encoding.specification().toJSON());
  for (const length of [0, 1, 2, 32, 64, 65, 400, 3000]) {
    const text = encode(noise(length));
    expectEncodes(encoding, noise(length), text);
    expectDecodes(encoding, text, toHex(noise(length)));
  }
  const filler = encode(noise(402));
  for (const [, bad] of LENIENCIES) expectDecodes(encoding, filler + bad, decode(filler + bad));
  expect(new Set(calls.splice(0))).toEqual(new Set(methods));
});
