// The alphabet of each preset, as data that both the main entry and `mini` compile.

import { eitherCase, type SpecificationData } from '../core/alphabet/data.js';

const LOWER = '0123456789abcdef';
const UPPER = '0123456789ABCDEF';

export const HEXLOWER: SpecificationData = { symbols: LOWER };

export const HEXLOWER_PERMISSIVE: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: LOWER,
});

export const HEXUPPER: SpecificationData = { symbols: UPPER };

export const HEXUPPER_PERMISSIVE: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: UPPER,
});

const BASE32_STANDARD = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const EXTENDED_HEX = '0123456789ABCDEFGHIJKLMNOPQRSTUV';

export const BASE32: SpecificationData = { symbols: BASE32_STANDARD, padding: '=' };

export const BASE32_NOPAD: SpecificationData = { symbols: BASE32_STANDARD };

export const BASE32_NOPAD_NOCASE: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: BASE32_STANDARD,
});

export const BASE32_NOPAD_VISUAL: SpecificationData = {
  symbols: BASE32_STANDARD,
  translate: { from: '018l', to: 'OIBI' },
};

export const BASE32_TOTP: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: BASE32_STANDARD,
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

const BASE64_STANDARD = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const URL_SAFE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** ASCII white space as the WHATWG defines it, without the vertical tab. */
const WHITE_SPACE = '\t\n\f\r ';

export const BASE64: SpecificationData = { symbols: BASE64_STANDARD, padding: '=' };

export const BASE64_NOPAD: SpecificationData = { symbols: BASE64_STANDARD };

export const BASE64_MIME: SpecificationData = {
  symbols: BASE64_STANDARD,
  padding: '=',
  ignore: '\n\r',
  wrap: { width: 76, separator: '\r\n' },
};

export const BASE64_MIME_PERMISSIVE: SpecificationData = {
  symbols: BASE64_STANDARD,
  checkTrailingBits: false,
  padding: '=',
  ignore: '\n\r',
  wrap: { width: 76, separator: '\r\n' },
};

export const BASE64_PEM: SpecificationData = {
  symbols: BASE64_STANDARD,
  padding: '=',
  allowConcatenation: false,
  ignore: WHITE_SPACE,
  wrap: { width: 64, separator: '\n' },
};

export const BASE64_FORGIVING: SpecificationData = {
  symbols: BASE64_STANDARD,
  checkTrailingBits: false,
  padding: '=',
  requirePadding: false,
  allowConcatenation: false,
  ignore: WHITE_SPACE,
};

export const BASE64_ANY: SpecificationData = {
  symbols: BASE64_STANDARD,
  checkTrailingBits: false,
  padding: '=',
  requirePadding: false,
  ignore: WHITE_SPACE,
  translate: { from: '-_', to: '+/' },
};

export const BASE64URL: SpecificationData = { symbols: URL_SAFE, padding: '=' };

export const BASE64URL_NOPAD: SpecificationData = { symbols: URL_SAFE };

export const BASE64_BCRYPT: SpecificationData = {
  symbols: './ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789',
};

export const BASE64_SORTABLE: SpecificationData = {
  symbols: '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz',
};

export const BASE36: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: '0123456789abcdefghijklmnopqrstuvwxyz',
});

export const BASE58: SpecificationData = {
  symbols: '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
};

export const BASE58_FLICKR: SpecificationData = {
  symbols: '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ',
};

export const BASE58_RIPPLE: SpecificationData = {
  symbols: 'rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz',
};

export const BASE62: SpecificationData = {
  symbols: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz',
};

export const BASE62_LOWER_FIRST: SpecificationData = {
  symbols: '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ',
};
