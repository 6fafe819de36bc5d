import type { SpecificationData } from '../rules/data.js';

const STANDARD = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const URL_SAFE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** ASCII white space as the WHATWG defines it, without the vertical tab. */
const WHITE_SPACE = '\t\n\f\r ';

export const BASE64: SpecificationData = { symbols: STANDARD, padding: '=' };

export const BASE64_NOPAD: SpecificationData = { symbols: STANDARD };

export const BASE64_MIME: SpecificationData = {
  symbols: STANDARD,
  padding: '=',
  ignore: '\n\r',
  wrap: { width: 76, separator: '\r\n' },
};

export const BASE64_MIME_PERMISSIVE: SpecificationData = {
  symbols: STANDARD,
  checkTrailingBits: false,
  padding: '=',
  ignore: '\n\r',
  wrap: { width: 76, separator: '\r\n' },
};

export const BASE64_PEM: SpecificationData = {
  symbols: STANDARD,
  padding: '=',
  allowConcatenation: false,
  ignore: WHITE_SPACE,
  wrap: { width: 64, separator: '\n' },
};

export const BASE64_FORGIVING: SpecificationData = {
  symbols: STANDARD,
  checkTrailingBits: false,
  padding: '=',
  requirePadding: false,
  allowConcatenation: false,
  ignore: WHITE_SPACE,
};

export const BASE64_ANY: SpecificationData = {
  symbols: STANDARD,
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
