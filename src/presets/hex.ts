import { definePrefixed } from '../compose/prefix.js';
import { defineCaselessPreset, definePreset } from '../specification/specification.js';

const LOWER = '0123456789abcdef';
const UPPER = '0123456789ABCDEF';

/** Lower-case hexadecimal. */
export const HEXLOWER = /* @__PURE__ */ definePreset({ symbols: LOWER });

/** Writes lower-case hexadecimal, and reads either case. */
export const HEXLOWER_PERMISSIVE = /* @__PURE__ */ defineCaselessPreset({ symbols: LOWER });

/** Upper-case hexadecimal: RFC 4648's base16. */
export const HEXUPPER = /* @__PURE__ */ definePreset({ symbols: UPPER });

/** Writes upper-case hexadecimal, and reads either case. */
export const HEXUPPER_PERMISSIVE = /* @__PURE__ */ defineCaselessPreset({ symbols: UPPER });

/** Everyday hexadecimal: the same object as `HEXLOWER_PERMISSIVE`. */
export const HEX = HEXLOWER_PERMISSIVE;

/** Writes `0x` and lower-case hexadecimal. Reads `0x`, `0X` or no prefix, and either case. */
export const HEX_0X = /* @__PURE__ */ definePrefixed(HEX, ['0x', '0X', '']);
