import { defineRadixPreset } from '../numbers/radix/radix.js';
import * as data from './alphabets.js';

/** Digits and lower-case letters, as `toString(36)` writes them; reads either case. */
export const BASE36 = /* @__PURE__ */ defineRadixPreset(data.BASE36);

/** Bitcoin's base58, which leaves out `0`, `O`, `I` and `l`. */
export const BASE58 = /* @__PURE__ */ defineRadixPreset(data.BASE58);

/** Flickr's base58, with lower case first, as in short UUIDs. */
export const BASE58_FLICKR = /* @__PURE__ */ defineRadixPreset(data.BASE58_FLICKR);

/** The base58 of Ripple's addresses. */
export const BASE58_RIPPLE = /* @__PURE__ */ defineRadixPreset(data.BASE58_RIPPLE);

/** `0-9A-Za-z`, which is in ASCII order. */
export const BASE62 = /* @__PURE__ */ defineRadixPreset(data.BASE62);

/** `0-9a-zA-Z`. */
export const BASE62_LOWER_FIRST = /* @__PURE__ */ defineRadixPreset(data.BASE62_LOWER_FIRST);
