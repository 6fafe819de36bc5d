import * as data from '../presets/alphabets.js';
import { createEncoding } from './encoding.js';
import { defineRadixPreset } from './radix.js';

/** Lower-case hexadecimal. */
export const HEXLOWER = /* @__PURE__ */ createEncoding(data.HEXLOWER);

/** Writes lower-case hexadecimal, and reads either case. */
export const HEXLOWER_PERMISSIVE = /* @__PURE__ */ createEncoding(data.HEXLOWER_PERMISSIVE);

/** Upper-case hexadecimal: RFC 4648's base16. */
export const HEXUPPER = /* @__PURE__ */ createEncoding(data.HEXUPPER);

/** Writes upper-case hexadecimal, and reads either case. */
export const HEXUPPER_PERMISSIVE = /* @__PURE__ */ createEncoding(data.HEXUPPER_PERMISSIVE);

/** Everyday hexadecimal: the same object as `HEXLOWER_PERMISSIVE`. */
export const HEX = HEXLOWER_PERMISSIVE;

/** RFC 4648's base32, padded. */
export const BASE32 = /* @__PURE__ */ createEncoding(data.BASE32);

/** RFC 4648's base32, unpadded. */
export const BASE32_NOPAD = /* @__PURE__ */ createEncoding(data.BASE32_NOPAD);

/** Writes as `BASE32_NOPAD`, and reads either case. */
export const BASE32_NOPAD_NOCASE = /* @__PURE__ */ createEncoding(data.BASE32_NOPAD_NOCASE);

/** Writes as `BASE32_NOPAD`, and reads `0` as `O`, `1` and `l` as `I`, and `8` as `B`. */
export const BASE32_NOPAD_VISUAL = /* @__PURE__ */ createEncoding(data.BASE32_NOPAD_VISUAL);

/** 2FA secrets as sites show them: either case, any trailing bits, white space, `-` and `=`. */
export const BASE32_TOTP = /* @__PURE__ */ createEncoding(data.BASE32_TOTP);

/** RFC 4648's base32 with the extended hex alphabet, padded. */
export const BASE32HEX = /* @__PURE__ */ createEncoding(data.BASE32HEX);

/** RFC 4648's base32 with the extended hex alphabet, unpadded. It sorts as the bytes do. */
export const BASE32HEX_NOPAD = /* @__PURE__ */ createEncoding(data.BASE32HEX_NOPAD);

/** DNSSEC's base32 (RFC 5155): extended hex in lower case, unpadded; reads either case. */
export const BASE32_DNSSEC = /* @__PURE__ */ createEncoding(data.BASE32_DNSSEC);

/** DNSCurve's base32: least significant bit first, unpadded; reads either case. */
export const BASE32_DNSCURVE = /* @__PURE__ */ createEncoding(data.BASE32_DNSCURVE);

/** Crockford's alphabet as a bit stream: reads either case, `I` and `L` as 1, `O` as 0; skips `-`. */
export const BASE32_CROCKFORD = /* @__PURE__ */ createEncoding(data.BASE32_CROCKFORD);

/** z-base-32, unpadded. */
export const BASE32_Z = /* @__PURE__ */ createEncoding(data.BASE32_Z);

/** RFC 4648's base64, padded. */
export const BASE64 = /* @__PURE__ */ createEncoding(data.BASE64);

/** RFC 4648's base64, unpadded. */
export const BASE64_NOPAD = /* @__PURE__ */ createEncoding(data.BASE64_NOPAD);

/** `BASE64` in lines of 76, each ended by CRLF. Unlike RFC 2045, it skips only CR and LF. */
export const BASE64_MIME = /* @__PURE__ */ createEncoding(data.BASE64_MIME);

/** As `BASE64_MIME`, and reads any trailing bits. */
export const BASE64_MIME_PERMISSIVE = /* @__PURE__ */ createEncoding(data.BASE64_MIME_PERMISSIVE);

/** The body of a PEM file: `BASE64` in lines of 64, each ended by LF. Skips white space. */
export const BASE64_PEM = /* @__PURE__ */ createEncoding(data.BASE64_PEM);

/** Writes as `BASE64`, and reads exactly what `atob` accepts. */
export const BASE64_FORGIVING = /* @__PURE__ */ createEncoding(data.BASE64_FORGIVING);

/** As `BASE64_FORGIVING`, and also reads the URL alphabet and concatenated texts. */
export const BASE64_ANY = /* @__PURE__ */ createEncoding(data.BASE64_ANY);

/** RFC 4648's URL-safe base64, padded. */
export const BASE64URL = /* @__PURE__ */ createEncoding(data.BASE64URL);

/** RFC 4648's URL-safe base64, unpadded, as in a JWT. */
export const BASE64URL_NOPAD = /* @__PURE__ */ createEncoding(data.BASE64URL_NOPAD);

/** bcrypt's alphabet, unpadded. */
export const BASE64_BCRYPT = /* @__PURE__ */ createEncoding(data.BASE64_BCRYPT);

/** The URL-safe characters in ASCII order, unpadded. It sorts as the bytes do. */
export const BASE64_SORTABLE = /* @__PURE__ */ createEncoding(data.BASE64_SORTABLE);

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
