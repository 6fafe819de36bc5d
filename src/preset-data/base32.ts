import type { SpecificationData } from '../rules/data.js';
import { eitherCase } from '../rules/either-case.js';

const STANDARD = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const EXTENDED_HEX = '0123456789ABCDEFGHIJKLMNOPQRSTUV';

export const BASE32: SpecificationData = { symbols: STANDARD, padding: '=' };

export const BASE32_NOPAD: SpecificationData = { symbols: STANDARD };

export const BASE32_NOPAD_NOCASE: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: STANDARD,
});

export const BASE32_NOPAD_VISUAL: SpecificationData = {
  symbols: STANDARD,
  translate: { from: '018l', to: 'OIBI' },
};

export const BASE32_TOTP: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: STANDARD,
  checkTrailingBits: false,
  ignore: '\t\n\f\r -=',
});

export const BASE32HEX: SpecificationData = { symbols: EXTENDED_HEX, padding: '=' };

export const BASE32HEX_NOPAD: SpecificationData = { symbols: EXTENDED_HEX };

export const BASE32_DNSSEC: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: '0123456789abcdefghijklmnopqrstuv',
});

export const BASE32_DNSCURVE: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: '0123456789bcdfghjklmnpqrstuvwxyz',
  bitOrder: 'lsb',
});

export const BASE32_CROCKFORD: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: '0123456789ABCDEFGHJKMNPQRSTVWXYZ',
  ignore: '-',
  translate: { from: 'ILO', to: '110' },
});

export const BASE32_Z: SpecificationData = {
  symbols: 'ybndrfg8ejkmcpqxot1uwisza345h769',
};
