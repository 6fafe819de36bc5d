import { fromBase32, toBase32 } from '@exodus/bytes/base32.js';
import { fromBase58, toBase58 } from '@exodus/bytes/base58.js';
import { fromBase64, fromBase64url, toBase64, toBase64url } from '@exodus/bytes/base64.js';
import { fromHex, toHex as toExodusHex } from '@exodus/bytes/hex.js';
import * as scure from '@scure/base';
import * as library from 'data-encoding';
import { ascii, latin1, toHex } from '../../support/values.js';
import { same } from './judge.js';

/** No peer reads concatenated texts. */
const single = (encoding) => encoding.specification().allowConcatenation(false).encoding();
const PADDED = { padding: true };

// prettier-ignore
const PAIRS = [
  ['scure base64', single(library.BASE64), scure.base64],
  ['scure base64url', library.BASE64URL_NOPAD, scure.base64urlnopad],
  ['scure base32', single(library.BASE32), scure.base32],
  ['scure base32hex', library.BASE32HEX_NOPAD, scure.base32hexnopad],
  ['scure base16', library.HEXUPPER, scure.base16],
  ['scure base58', library.BASE58, scure.base58],
  ['scure base58 of Ripple', library.BASE58_RIPPLE, scure.base58xrp],
  ['exodus base64', single(library.BASE64), { encode: toBase64, decode: (text) => fromBase64(text, PADDED) }],
  ['exodus base64url', library.BASE64URL_NOPAD, { encode: toBase64url, decode: fromBase64url }],
  ['exodus base32', library.BASE32_NOPAD_NOCASE, { encode: toBase32, decode: (text) => fromBase32(text, { padding: false }) }],
  ['exodus hex', library.HEX, { encode: toExodusHex, decode: fromHex }],
  ['exodus base58', library.BASE58, { encode: toBase58, decode: fromBase58 }],
  ['atob', library.BASE64_FORGIVING, { encode: (bytes) => btoa(latin1(bytes)), decode: (text) => ascii(atob(text)) }],
];

function verdict(codec, text) {
  try {
    return toHex(codec.decode(text));
  } catch {
    return 'refused';
  }
}

export function peers(dice) {
  const [name, ours, theirs] = dice.pick(PAIRS);
  for (let i = 0; i < 200; i++) {
    const bytes = dice.bytes(dice.length(500));
    const written = ours.encode(bytes);
    same(`encode beside ${name}`, written, theirs.encode(bytes), toHex(bytes));
    // scure refuses a longer base58 text.
    const text = dice.damage(written, '=aA ').slice(0, 4096);
    same(`decode beside ${name}`, verdict(ours, text), verdict(theirs, text), text);
  }
  return 200;
}
