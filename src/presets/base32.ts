import { definePreset } from '../encoding/specification.js';
import * as data from './alphabets.js';

/**
 * RFC 4648's base32, padded.
 *
 * @example
 * BASE32.encodeText('hi'); // => 'NBUQ===='
 * BASE32.decodeText('NBUQ===='); // => 'hi'
 */
export const BASE32 = /* @__PURE__ */ definePreset(data.BASE32);

/**
 * RFC 4648's base32, unpadded.
 *
 * @example
 * BASE32_NOPAD.encodeText('hi'); // => 'NBUQ'
 * BASE32_NOPAD.decodeText('NBUQ'); // => 'hi'
 */
export const BASE32_NOPAD = /* @__PURE__ */ definePreset(data.BASE32_NOPAD);

/**
 * Writes as `BASE32_NOPAD`, and reads either case.
 *
 * @example
 * BASE32_NOPAD_NOCASE.encodeText('hi'); // => 'NBUQ'
 * BASE32_NOPAD_NOCASE.decodeText('nbuq'); // => 'hi'
 */
export const BASE32_NOPAD_NOCASE = /* @__PURE__ */ definePreset(data.BASE32_NOPAD_NOCASE);

/**
 * Writes as `BASE32_NOPAD`, and reads `0` as `O`, `1` and `l` as `I`, and `8` as `B`.
 *
 * @example
 * BASE32_NOPAD_VISUAL.encodeText('hi'); // => 'NBUQ'
 * BASE32_NOPAD_VISUAL.decodeText('N8UQ'); // => 'hi'
 */
export const BASE32_NOPAD_VISUAL = /* @__PURE__ */ definePreset(data.BASE32_NOPAD_VISUAL);

/**
 * 2FA secrets as sites show them: either case, any trailing bits, white space, `-` and `=`.
 *
 * @example
 * BASE32_TOTP.decodeText('nbsw y3dp'); // => 'hello'
 */
export const BASE32_TOTP = /* @__PURE__ */ definePreset(data.BASE32_TOTP);

/**
 * RFC 4648's base32 with the extended hex alphabet, padded.
 *
 * @example
 * BASE32HEX.encodeText('hi'); // => 'D1KG===='
 */
export const BASE32HEX = /* @__PURE__ */ definePreset(data.BASE32HEX);

/**
 * RFC 4648's base32 with the extended hex alphabet, unpadded. It sorts as the bytes do.
 *
 * @example
 * BASE32HEX_NOPAD.encodeText('hi'); // => 'D1KG'
 */
export const BASE32HEX_NOPAD = /* @__PURE__ */ definePreset(data.BASE32HEX_NOPAD);

/**
 * DNSSEC's base32 (RFC 5155): extended hex in lower case, unpadded; reads either case.
 *
 * @example
 * BASE32_DNSSEC.encodeText('hi'); // => 'd1kg'
 */
export const BASE32_DNSSEC = /* @__PURE__ */ definePreset(data.BASE32_DNSSEC);

/**
 * DNSCurve's base32: least significant bit first, unpadded; reads either case.
 *
 * @example
 * BASE32_DNSCURVE.encodeText('hi'); // => '8cu0'
 */
export const BASE32_DNSCURVE = /* @__PURE__ */ definePreset(data.BASE32_DNSCURVE);

/**
 * Crockford's alphabet as a bit stream: reads either case, `I` and `L` as 1, `O` as 0; skips `-`.
 *
 * @example
 * BASE32_CROCKFORD.encodeText('hi'); // => 'D1MG'
 * BASE32_CROCKFORD.decodeText('dl-mg'); // => 'hi'
 */
export const BASE32_CROCKFORD = /* @__PURE__ */ definePreset(data.BASE32_CROCKFORD);

/**
 * z-base-32, unpadded.
 *
 * @example
 * BASE32_Z.encodeText('hello'); // => 'pb1sa5dx'
 */
export const BASE32_Z = /* @__PURE__ */ definePreset(data.BASE32_Z);
