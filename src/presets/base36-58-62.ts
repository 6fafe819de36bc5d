import { defineRadixPreset } from '../numbers/radix/radix.js';
import * as data from './alphabets.js';

/**
 * Digits and lower-case letters, as `toString(36)` writes them; reads either case.
 *
 * @example
 * BASE36.encodeInteger(123456789); // => '21i3v9'
 * BASE36.decodeInteger('21I3V9'); // => 123456789n
 */
export const BASE36 = /* @__PURE__ */ defineRadixPreset(data.BASE36);

/**
 * Bitcoin's base58, which leaves out `0`, `O`, `I` and `l`.
 *
 * @example
 * BASE58.encodeText('hello'); // => 'Cn8eVZg'
 * BASE58.decodeText('Cn8eVZg'); // => 'hello'
 */
export const BASE58 = /* @__PURE__ */ defineRadixPreset(data.BASE58);

/**
 * Flickr's base58, with lower case first, as in short UUIDs.
 *
 * @example
 * BASE58_FLICKR.encodeText('hello'); // => 'cM8DuyF'
 */
export const BASE58_FLICKR = /* @__PURE__ */ defineRadixPreset(data.BASE58_FLICKR);

/**
 * The base58 of Ripple's addresses.
 *
 * @example
 * BASE58_RIPPLE.encodeText('hello'); // => 'U83eVZg'
 */
export const BASE58_RIPPLE = /* @__PURE__ */ defineRadixPreset(data.BASE58_RIPPLE);

/**
 * `0-9A-Za-z`, which is in ASCII order.
 *
 * @example
 * BASE62.encodeInteger(123456789); // => '8M0kX'
 * BASE62.decodeInteger('8M0kX'); // => 123456789n
 */
export const BASE62 = /* @__PURE__ */ defineRadixPreset(data.BASE62);

/**
 * `0-9a-zA-Z`.
 *
 * @example
 * BASE62_LOWER_FIRST.encodeInteger(123456789); // => '8m0Kx'
 */
export const BASE62_LOWER_FIRST = /* @__PURE__ */ defineRadixPreset(data.BASE62_LOWER_FIRST);
