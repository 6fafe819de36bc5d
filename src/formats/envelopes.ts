import type { Envelope } from '../core/codec/envelope.js';
import { definePreset } from '../encoding/specification.js';
import { BASE64_FORGIVING, BASE64_PEM } from '../presets/base64.js';
import { defineDataUrl } from './data-url/data-url.js';
import { defineMultibase } from './multibase.js';
import { definePem, type Pem } from './pem/pem.js';

/**
 * RFC 7468's PEM, written as OpenSSL writes it. `decode` requires exactly one block. Text around
 * blocks, any line ending and blanks are skipped; headers are refused.
 *
 * @example
 * PEM.encode('NOTE', Uint8Array.of(104, 105)); // => '-----BEGIN NOTE-----\naGk=\n-----END NOTE-----\n'
 */
export const PEM: Pem = /* @__PURE__ */ definePem(BASE64_PEM);

/**
 * Data URLs. The label is the media type. It writes base64, and reads as the WHATWG Fetch standard
 * does, percent-encoded bodies too.
 *
 * @example
 * DATA_URL.decode('data:,a%20b'); // => { label: 'text/plain;charset=US-ASCII', bytes: Uint8Array.of(97, 32, 98) }
 */
export const DATA_URL: Envelope = /* @__PURE__ */ defineDataUrl(BASE64_FORGIVING);

/**
 * Multibase, as in CIDs and `did:key`. The label is the base's name, such as `base58btc`: any of the
 * table that is ASCII, but `identity` and `proquint`.
 *
 * @example
 * MULTIBASE.encode('base58btc', Uint8Array.of(104, 105)); // => 'z8wr'
 */
export const MULTIBASE: Envelope = /* @__PURE__ */ defineMultibase(definePreset);
