import { definePrefixed } from '../core/codec/prefix.js';
import { definePreset } from '../encoding/specification.js';
import * as data from './alphabets.js';

/** Lower-case hexadecimal. */
export const HEXLOWER = /* @__PURE__ */ definePreset(data.HEXLOWER);

/** Writes lower-case hexadecimal, and reads either case. */
export const HEXLOWER_PERMISSIVE = /* @__PURE__ */ definePreset(data.HEXLOWER_PERMISSIVE);

/** Upper-case hexadecimal: RFC 4648's base16. */
export const HEXUPPER = /* @__PURE__ */ definePreset(data.HEXUPPER);

/** Writes upper-case hexadecimal, and reads either case. */
export const HEXUPPER_PERMISSIVE = /* @__PURE__ */ definePreset(data.HEXUPPER_PERMISSIVE);

/** Everyday hexadecimal: the same object as `HEXLOWER_PERMISSIVE`. */
export const HEX = HEXLOWER_PERMISSIVE;

/** Writes `0x` and lower-case hexadecimal. Reads `0x`, `0X` or no prefix, and either case. */
export const HEX_0X = /* @__PURE__ */ definePrefixed(HEX, ['0x', '0X', '']);
