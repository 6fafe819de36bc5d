import { definePreset } from '../specification/specification.js';

const STANDARD = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const URL_SAFE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** ASCII white space as the WHATWG defines it, without the vertical tab. */
const WHITE_SPACE = '\t\n\f\r ';

/** RFC 4648's base64, padded. */
export const BASE64 = /* @__PURE__ */ definePreset({ symbols: STANDARD, padding: '=' });

/** RFC 4648's base64, unpadded. */
export const BASE64_NOPAD = /* @__PURE__ */ definePreset({ symbols: STANDARD });

/** `BASE64` in lines of 76, each ended by CRLF. Unlike RFC 2045, it skips only CR and LF. */
export const BASE64_MIME = /* @__PURE__ */ definePreset({
  symbols: STANDARD,
  padding: '=',
  ignore: '\n\r',
  wrap: { width: 76, separator: '\r\n' },
});

/** As `BASE64_MIME`, and reads any trailing bits. */
export const BASE64_MIME_PERMISSIVE = /* @__PURE__ */ definePreset({
  symbols: STANDARD,
  checkTrailingBits: false,
  padding: '=',
  ignore: '\n\r',
  wrap: { width: 76, separator: '\r\n' },
});

/** The body of a PEM file: `BASE64` in lines of 64, each ended by LF. Skips white space. */
export const BASE64_PEM = /* @__PURE__ */ definePreset({
  symbols: STANDARD,
  padding: '=',
  allowConcatenation: false,
  ignore: WHITE_SPACE,
  wrap: { width: 64, separator: '\n' },
});

/** Writes as `BASE64`, and reads exactly what `atob` accepts. */
export const BASE64_FORGIVING = /* @__PURE__ */ definePreset({
  symbols: STANDARD,
  checkTrailingBits: false,
  padding: '=',
  requirePadding: false,
  allowConcatenation: false,
  ignore: WHITE_SPACE,
});

/** As `BASE64_FORGIVING`, and also reads the URL alphabet and concatenated texts. */
export const BASE64_ANY = /* @__PURE__ */ definePreset({
  symbols: STANDARD,
  checkTrailingBits: false,
  padding: '=',
  requirePadding: false,
  ignore: WHITE_SPACE,
  translate: { from: '-_', to: '+/' },
});

/** RFC 4648's URL-safe base64, padded. */
export const BASE64URL = /* @__PURE__ */ definePreset({ symbols: URL_SAFE, padding: '=' });

/** RFC 4648's URL-safe base64, unpadded, as in a JWT. */
export const BASE64URL_NOPAD = /* @__PURE__ */ definePreset({ symbols: URL_SAFE });

/** bcrypt's alphabet, unpadded. */
export const BASE64_BCRYPT = /* @__PURE__ */ definePreset({
  symbols: './ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789',
});
