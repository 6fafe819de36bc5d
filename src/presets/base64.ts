import { definePreset } from '../encoding/specification.js';
import * as data from './alphabets.js';

/** RFC 4648's base64, padded. */
export const BASE64 = /* @__PURE__ */ definePreset(data.BASE64);

/** RFC 4648's base64, unpadded. */
export const BASE64_NOPAD = /* @__PURE__ */ definePreset(data.BASE64_NOPAD);

/** `BASE64` in lines of 76, each ended by CRLF. Unlike RFC 2045, it skips only CR and LF. */
export const BASE64_MIME = /* @__PURE__ */ definePreset(data.BASE64_MIME);

/** As `BASE64_MIME`, and reads any trailing bits. */
export const BASE64_MIME_PERMISSIVE = /* @__PURE__ */ definePreset(data.BASE64_MIME_PERMISSIVE);

/** The body of a PEM file: `BASE64` in lines of 64, each ended by LF. Skips white space. */
export const BASE64_PEM = /* @__PURE__ */ definePreset(data.BASE64_PEM);

/** Writes as `BASE64`, and reads exactly what `atob` accepts. */
export const BASE64_FORGIVING = /* @__PURE__ */ definePreset(data.BASE64_FORGIVING);

/** As `BASE64_FORGIVING`, and also reads the URL alphabet and concatenated texts. */
export const BASE64_ANY = /* @__PURE__ */ definePreset(data.BASE64_ANY);

/** RFC 4648's URL-safe base64, padded. */
export const BASE64URL = /* @__PURE__ */ definePreset(data.BASE64URL);

/** RFC 4648's URL-safe base64, unpadded, as in a JWT. */
export const BASE64URL_NOPAD = /* @__PURE__ */ definePreset(data.BASE64URL_NOPAD);

/** bcrypt's alphabet, unpadded. */
export const BASE64_BCRYPT = /* @__PURE__ */ definePreset(data.BASE64_BCRYPT);

/** The URL-safe characters in ASCII order, unpadded. It sorts as the bytes do. */
export const BASE64_SORTABLE = /* @__PURE__ */ definePreset(data.BASE64_SORTABLE);
