import { definePreset } from '../encoding/specification.js';
import * as data from './alphabets.js';

/**
 * RFC 4648's base64, padded.
 *
 * @example
 * BASE64.encodeText('hello'); // => 'aGVsbG8='
 * BASE64.decodeText('aGVsbG8='); // => 'hello'
 */
export const BASE64 = /* @__PURE__ */ definePreset(data.BASE64);

/**
 * RFC 4648's base64, unpadded.
 *
 * @example
 * BASE64_NOPAD.encodeText('hello'); // => 'aGVsbG8'
 */
export const BASE64_NOPAD = /* @__PURE__ */ definePreset(data.BASE64_NOPAD);

/**
 * `BASE64` in lines of 76, each ended by CRLF. Unlike RFC 2045, it skips only CR and LF.
 *
 * @example
 * BASE64_MIME.encodeText('hello'); // => 'aGVsbG8=\r\n'
 */
export const BASE64_MIME = /* @__PURE__ */ definePreset(data.BASE64_MIME);

/**
 * As `BASE64_MIME`, and reads any trailing bits.
 *
 * @example
 * BASE64_MIME_PERMISSIVE.decodeText('aGVsbG9=\r\n'); // => 'hello'
 */
export const BASE64_MIME_PERMISSIVE = /* @__PURE__ */ definePreset(data.BASE64_MIME_PERMISSIVE);

/**
 * The body of a PEM file: `BASE64` in lines of 64, each ended by LF. Skips white space.
 *
 * @example
 * BASE64_PEM.encodeText('hello'); // => 'aGVsbG8=\n'
 * BASE64_PEM.decodeText('  aGVs\n  bG8=\n'); // => 'hello'
 */
export const BASE64_PEM = /* @__PURE__ */ definePreset(data.BASE64_PEM);

/**
 * Writes as `BASE64`, and reads exactly what `atob` accepts.
 *
 * @example
 * BASE64_FORGIVING.decodeText(' aGVsbG8 '); // => 'hello'
 */
export const BASE64_FORGIVING = /* @__PURE__ */ definePreset(data.BASE64_FORGIVING);

/**
 * As `BASE64_FORGIVING`, and also reads the URL alphabet and concatenated texts.
 *
 * @example
 * BASE64_ANY.decode('+/8='); // => Uint8Array.of(0xfb, 0xff)
 * BASE64_ANY.decode('-_8'); // => Uint8Array.of(0xfb, 0xff)
 */
export const BASE64_ANY = /* @__PURE__ */ definePreset(data.BASE64_ANY);

/**
 * RFC 4648's URL-safe base64, padded.
 *
 * @example
 * BASE64URL.encode(Uint8Array.of(0xfb, 0xff)); // => '-_8='
 */
export const BASE64URL = /* @__PURE__ */ definePreset(data.BASE64URL);

/**
 * RFC 4648's URL-safe base64, unpadded, as in a JWT.
 *
 * @example
 * BASE64URL_NOPAD.encode(Uint8Array.of(0xfb, 0xff)); // => '-_8'
 * BASE64URL_NOPAD.decodeText('eyJhbGciOiJIUzI1NiJ9'); // => '{"alg":"HS256"}'
 */
export const BASE64URL_NOPAD = /* @__PURE__ */ definePreset(data.BASE64URL_NOPAD);

/**
 * bcrypt's alphabet, unpadded.
 *
 * @example
 * BASE64_BCRYPT.encodeText('hello'); // => 'YETqZE6'
 */
export const BASE64_BCRYPT = /* @__PURE__ */ definePreset(data.BASE64_BCRYPT);

/**
 * The URL-safe characters in ASCII order, unpadded. It sorts as the bytes do.
 *
 * @example
 * BASE64_SORTABLE.encode(Uint8Array.of(0x00, 0x01)); // => '--3'
 * BASE64_SORTABLE.encode(Uint8Array.of(0xff, 0x00)); // => 'zk-'
 */
export const BASE64_SORTABLE = /* @__PURE__ */ definePreset(data.BASE64_SORTABLE);
