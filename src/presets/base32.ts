import { defineCaselessPreset, definePreset } from '../specification/specification.js';

const STANDARD = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const EXTENDED_HEX = '0123456789ABCDEFGHIJKLMNOPQRSTUV';

/** RFC 4648's base32, padded. */
export const BASE32 = /* @__PURE__ */ definePreset({ symbols: STANDARD, padding: '=' });

/** RFC 4648's base32, unpadded. */
export const BASE32_NOPAD = /* @__PURE__ */ definePreset({ symbols: STANDARD });

/** Writes as `BASE32_NOPAD`, and reads either case. */
export const BASE32_NOPAD_NOCASE = /* @__PURE__ */ defineCaselessPreset({ symbols: STANDARD });

/** Writes as `BASE32_NOPAD`, and reads `0` as `O`, `1` and `l` as `I`, and `8` as `B`. */
export const BASE32_NOPAD_VISUAL = /* @__PURE__ */ definePreset({
  symbols: STANDARD,
  translate: { from: '018l', to: 'OIBI' },
});

/** 2FA secrets as sites show them: either case, any trailing bits, white space, `-` and `=`. */
export const BASE32_TOTP = /* @__PURE__ */ defineCaselessPreset({
  symbols: STANDARD,
  checkTrailingBits: false,
  ignore: '\t\n\f\r -=',
});

/** RFC 4648's base32 with the extended hex alphabet, padded. */
export const BASE32HEX = /* @__PURE__ */ definePreset({ symbols: EXTENDED_HEX, padding: '=' });

/** RFC 4648's base32 with the extended hex alphabet, unpadded. It sorts as the bytes do. */
export const BASE32HEX_NOPAD = /* @__PURE__ */ definePreset({ symbols: EXTENDED_HEX });

/** DNSSEC's base32 (RFC 5155): extended hex in lower case, unpadded; reads either case. */
export const BASE32_DNSSEC = /* @__PURE__ */ defineCaselessPreset({
  symbols: '0123456789abcdefghijklmnopqrstuv',
});

/** DNSCurve's base32: least significant bit first, unpadded; reads either case. */
export const BASE32_DNSCURVE = /* @__PURE__ */ defineCaselessPreset({
  symbols: '0123456789bcdfghjklmnpqrstuvwxyz',
  bitOrder: 'lsb',
});

/** Crockford's alphabet as a bit stream: reads either case, `I` and `L` as 1, `O` as 0; skips `-`. */
export const BASE32_CROCKFORD = /* @__PURE__ */ defineCaselessPreset({
  symbols: '0123456789ABCDEFGHJKMNPQRSTVWXYZ',
  ignore: '-',
  translate: { from: 'ILO', to: '110' },
});

/** z-base-32, unpadded. */
export const BASE32_Z = /* @__PURE__ */ definePreset({
  symbols: 'ybndrfg8ejkmcpqxot1uwisza345h769',
});
