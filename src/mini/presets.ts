import * as data from '../presets/alphabets.js';
import { createEncoding } from './encoding.js';
import { defineRadixPreset } from './radix.js';

/**
 * Lower-case hexadecimal.
 *
 * @example
 * HEXLOWER.encode(Uint8Array.of(0xca, 0xfe)); // => 'cafe'
 * HEXLOWER.isValid('CAFE'); // => false
 */
export const HEXLOWER = /* @__PURE__ */ createEncoding(data.HEXLOWER);

/**
 * Writes lower-case hexadecimal, and reads either case.
 *
 * @example
 * HEXLOWER_PERMISSIVE.encode(Uint8Array.of(0xca, 0xfe)); // => 'cafe'
 * HEXLOWER_PERMISSIVE.decode('CAfe'); // => Uint8Array.of(0xca, 0xfe)
 */
export const HEXLOWER_PERMISSIVE = /* @__PURE__ */ createEncoding(data.HEXLOWER_PERMISSIVE);

/**
 * Upper-case hexadecimal: RFC 4648's base16.
 *
 * @example
 * HEXUPPER.encode(Uint8Array.of(0xca, 0xfe)); // => 'CAFE'
 * HEXUPPER.isValid('cafe'); // => false
 */
export const HEXUPPER = /* @__PURE__ */ createEncoding(data.HEXUPPER);

/**
 * Writes upper-case hexadecimal, and reads either case.
 *
 * @example
 * HEXUPPER_PERMISSIVE.encode(Uint8Array.of(0xca, 0xfe)); // => 'CAFE'
 * HEXUPPER_PERMISSIVE.decode('CAfe'); // => Uint8Array.of(0xca, 0xfe)
 */
export const HEXUPPER_PERMISSIVE = /* @__PURE__ */ createEncoding(data.HEXUPPER_PERMISSIVE);

/**
 * Everyday hexadecimal: the same object as `HEXLOWER_PERMISSIVE`.
 *
 * @example
 * HEX.encode(Uint8Array.of(0xca, 0xfe)); // => 'cafe'
 * HEX.decode('CAfe'); // => Uint8Array.of(0xca, 0xfe)
 */
export const HEX = HEXLOWER_PERMISSIVE;

/**
 * RFC 4648's base32, padded.
 *
 * @example
 * BASE32.encodeText('hi'); // => 'NBUQ===='
 * BASE32.decodeText('NBUQ===='); // => 'hi'
 */
export const BASE32 = /* @__PURE__ */ createEncoding(data.BASE32);

/**
 * RFC 4648's base32, unpadded.
 *
 * @example
 * BASE32_NOPAD.encodeText('hi'); // => 'NBUQ'
 * BASE32_NOPAD.decodeText('NBUQ'); // => 'hi'
 */
export const BASE32_NOPAD = /* @__PURE__ */ createEncoding(data.BASE32_NOPAD);

/**
 * Writes as `BASE32_NOPAD`, and reads either case.
 *
 * @example
 * BASE32_NOPAD_NOCASE.encodeText('hi'); // => 'NBUQ'
 * BASE32_NOPAD_NOCASE.decodeText('nbuq'); // => 'hi'
 */
export const BASE32_NOPAD_NOCASE = /* @__PURE__ */ createEncoding(data.BASE32_NOPAD_NOCASE);

/**
 * Writes as `BASE32_NOPAD`, and reads `0` as `O`, `1` and `l` as `I`, and `8` as `B`.
 *
 * @example
 * BASE32_NOPAD_VISUAL.encodeText('hi'); // => 'NBUQ'
 * BASE32_NOPAD_VISUAL.decodeText('N8UQ'); // => 'hi'
 */
export const BASE32_NOPAD_VISUAL = /* @__PURE__ */ createEncoding(data.BASE32_NOPAD_VISUAL);

/**
 * 2FA secrets as sites show them: either case, any trailing bits, white space, `-` and `=`.
 *
 * @example
 * BASE32_TOTP.decodeText('nbsw y3dp'); // => 'hello'
 */
export const BASE32_TOTP = /* @__PURE__ */ createEncoding(data.BASE32_TOTP);

/**
 * RFC 4648's base32 with the extended hex alphabet, padded.
 *
 * @example
 * BASE32HEX.encodeText('hi'); // => 'D1KG===='
 */
export const BASE32HEX = /* @__PURE__ */ createEncoding(data.BASE32HEX);

/**
 * RFC 4648's base32 with the extended hex alphabet, unpadded. It sorts as the bytes do.
 *
 * @example
 * BASE32HEX_NOPAD.encodeText('hi'); // => 'D1KG'
 */
export const BASE32HEX_NOPAD = /* @__PURE__ */ createEncoding(data.BASE32HEX_NOPAD);

/**
 * DNSSEC's base32 (RFC 5155): extended hex in lower case, unpadded; reads either case.
 *
 * @example
 * BASE32_DNSSEC.encodeText('hi'); // => 'd1kg'
 */
export const BASE32_DNSSEC = /* @__PURE__ */ createEncoding(data.BASE32_DNSSEC);

/**
 * DNSCurve's base32: least significant bit first, unpadded; reads either case.
 *
 * @example
 * BASE32_DNSCURVE.encodeText('hi'); // => '8cu0'
 */
export const BASE32_DNSCURVE = /* @__PURE__ */ createEncoding(data.BASE32_DNSCURVE);

/**
 * Crockford's alphabet as a bit stream: reads either case, `I` and `L` as 1, `O` as 0; skips `-`.
 *
 * @example
 * BASE32_CROCKFORD.encodeText('hi'); // => 'D1MG'
 * BASE32_CROCKFORD.decodeText('dl-mg'); // => 'hi'
 */
export const BASE32_CROCKFORD = /* @__PURE__ */ createEncoding(data.BASE32_CROCKFORD);

/**
 * z-base-32, unpadded.
 *
 * @example
 * BASE32_Z.encodeText('hello'); // => 'pb1sa5dx'
 */
export const BASE32_Z = /* @__PURE__ */ createEncoding(data.BASE32_Z);

/**
 * RFC 4648's base64, padded.
 *
 * @example
 * BASE64.encodeText('hello'); // => 'aGVsbG8='
 * BASE64.decodeText('aGVsbG8='); // => 'hello'
 */
export const BASE64 = /* @__PURE__ */ createEncoding(data.BASE64);

/**
 * RFC 4648's base64, unpadded.
 *
 * @example
 * BASE64_NOPAD.encodeText('hello'); // => 'aGVsbG8'
 */
export const BASE64_NOPAD = /* @__PURE__ */ createEncoding(data.BASE64_NOPAD);

/**
 * `BASE64` in lines of 76, each ended by CRLF. Unlike RFC 2045, it skips only CR and LF.
 *
 * @example
 * BASE64_MIME.encodeText('hello'); // => 'aGVsbG8=\r\n'
 */
export const BASE64_MIME = /* @__PURE__ */ createEncoding(data.BASE64_MIME);

/**
 * As `BASE64_MIME`, and reads any trailing bits.
 *
 * @example
 * BASE64_MIME_PERMISSIVE.decodeText('aGVsbG9=\r\n'); // => 'hello'
 */
export const BASE64_MIME_PERMISSIVE = /* @__PURE__ */ createEncoding(data.BASE64_MIME_PERMISSIVE);

/**
 * The body of a PEM file: `BASE64` in lines of 64, each ended by LF. Skips white space.
 *
 * @example
 * BASE64_PEM.encodeText('hello'); // => 'aGVsbG8=\n'
 * BASE64_PEM.decodeText('  aGVs\n  bG8=\n'); // => 'hello'
 */
export const BASE64_PEM = /* @__PURE__ */ createEncoding(data.BASE64_PEM);

/**
 * Writes as `BASE64`, and reads exactly what `atob` accepts.
 *
 * @example
 * BASE64_FORGIVING.decodeText(' aGVsbG8 '); // => 'hello'
 */
export const BASE64_FORGIVING = /* @__PURE__ */ createEncoding(data.BASE64_FORGIVING);

/**
 * As `BASE64_FORGIVING`, and also reads the URL alphabet and concatenated texts.
 *
 * @example
 * BASE64_ANY.decode('+/8='); // => Uint8Array.of(0xfb, 0xff)
 * BASE64_ANY.decode('-_8'); // => Uint8Array.of(0xfb, 0xff)
 */
export const BASE64_ANY = /* @__PURE__ */ createEncoding(data.BASE64_ANY);

/**
 * RFC 4648's URL-safe base64, padded.
 *
 * @example
 * BASE64URL.encode(Uint8Array.of(0xfb, 0xff)); // => '-_8='
 */
export const BASE64URL = /* @__PURE__ */ createEncoding(data.BASE64URL);

/**
 * RFC 4648's URL-safe base64, unpadded, as in a JWT.
 *
 * @example
 * BASE64URL_NOPAD.encode(Uint8Array.of(0xfb, 0xff)); // => '-_8'
 * BASE64URL_NOPAD.decodeText('eyJhbGciOiJIUzI1NiJ9'); // => '{"alg":"HS256"}'
 */
export const BASE64URL_NOPAD = /* @__PURE__ */ createEncoding(data.BASE64URL_NOPAD);

/**
 * bcrypt's alphabet, unpadded.
 *
 * @example
 * BASE64_BCRYPT.encodeText('hello'); // => 'YETqZE6'
 */
export const BASE64_BCRYPT = /* @__PURE__ */ createEncoding(data.BASE64_BCRYPT);

/**
 * The URL-safe characters in ASCII order, unpadded. It sorts as the bytes do.
 *
 * @example
 * BASE64_SORTABLE.encode(Uint8Array.of(0x00, 0x01)); // => '--3'
 * BASE64_SORTABLE.encode(Uint8Array.of(0xff, 0x00)); // => 'zk-'
 */
export const BASE64_SORTABLE = /* @__PURE__ */ createEncoding(data.BASE64_SORTABLE);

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
