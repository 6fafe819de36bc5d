import { definePrefixed } from '../core/codec/prefix.js';
import { definePreset } from '../encoding/specification.js';
import * as data from './alphabets.js';

/**
 * Lower-case hexadecimal.
 *
 * @example
 * HEXLOWER.encode(Uint8Array.of(0xca, 0xfe)); // => 'cafe'
 * HEXLOWER.isValid('CAFE'); // => false
 */
export const HEXLOWER = /* @__PURE__ */ definePreset(data.HEXLOWER);

/**
 * Writes lower-case hexadecimal, and reads either case.
 *
 * @example
 * HEXLOWER_PERMISSIVE.encode(Uint8Array.of(0xca, 0xfe)); // => 'cafe'
 * HEXLOWER_PERMISSIVE.decode('CAfe'); // => Uint8Array.of(0xca, 0xfe)
 */
export const HEXLOWER_PERMISSIVE = /* @__PURE__ */ definePreset(data.HEXLOWER_PERMISSIVE);

/**
 * Upper-case hexadecimal: RFC 4648's base16.
 *
 * @example
 * HEXUPPER.encode(Uint8Array.of(0xca, 0xfe)); // => 'CAFE'
 * HEXUPPER.isValid('cafe'); // => false
 */
export const HEXUPPER = /* @__PURE__ */ definePreset(data.HEXUPPER);

/**
 * Writes upper-case hexadecimal, and reads either case.
 *
 * @example
 * HEXUPPER_PERMISSIVE.encode(Uint8Array.of(0xca, 0xfe)); // => 'CAFE'
 * HEXUPPER_PERMISSIVE.decode('CAfe'); // => Uint8Array.of(0xca, 0xfe)
 */
export const HEXUPPER_PERMISSIVE = /* @__PURE__ */ definePreset(data.HEXUPPER_PERMISSIVE);

/**
 * Everyday hexadecimal: the same object as `HEXLOWER_PERMISSIVE`.
 *
 * @example
 * HEX.encode(Uint8Array.of(0xca, 0xfe)); // => 'cafe'
 * HEX.decode('CAfe'); // => Uint8Array.of(0xca, 0xfe)
 */
export const HEX = HEXLOWER_PERMISSIVE;

/**
 * Writes `0x` and lower-case hexadecimal. Reads `0x`, `0X` or no prefix, and either case.
 *
 * @example
 * HEX_0X.encode(Uint8Array.of(0xca, 0xfe)); // => '0xcafe'
 * HEX_0X.decode('CAFE'); // => Uint8Array.of(0xca, 0xfe)
 */
export const HEX_0X = /* @__PURE__ */ definePrefixed(HEX, ['0x', '0X', '']);
