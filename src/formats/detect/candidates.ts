import type { ByteCodec } from '../../core/codec/types.js';
import * as base32 from '../../presets/base32.js';
import { BASE36, BASE58, BASE62 } from '../../presets/base36-58-62.js';
import * as base64 from '../../presets/base64.js';
import { ASCII85, BASE45, BASE85, Z85 } from '../../presets/base85-base45.js';
import { HEX, HEX_0X } from '../../presets/hex.js';
import { HEX_COLON } from '../hex-colon.js';

/** A codec that `detect` tries. */
export interface Candidate {
  name: string;
  codec: ByteCodec;
  /** Each step halves how common the format is taken to be. */
  rarity: number;
  /** A lenient twin of an earlier one, which is listed only for bytes that no other gives. */
  isLenient?: boolean;
}

export const candidates = (): Candidate[] => [
  { name: 'HEX', codec: HEX, rarity: 0 },
  { name: 'BASE64', codec: base64.BASE64, rarity: 0 },
  { name: 'BASE64URL_NOPAD', codec: base64.BASE64URL_NOPAD, rarity: 1 },
  { name: 'BASE32', codec: base32.BASE32, rarity: 2 },
  { name: 'BASE58', codec: BASE58, rarity: 2 },
  { name: 'BASE64URL', codec: base64.BASE64URL, rarity: 2 },
  { name: 'BASE32_NOPAD', codec: base32.BASE32_NOPAD, rarity: 3 },
  { name: 'BASE62', codec: BASE62, rarity: 3 },
  { name: 'BASE64_NOPAD', codec: base64.BASE64_NOPAD, rarity: 3 },
  { name: 'BASE32_CROCKFORD', codec: base32.BASE32_CROCKFORD, rarity: 4 },
  { name: 'BASE32HEX', codec: base32.BASE32HEX, rarity: 4 },
  { name: 'BASE36', codec: BASE36, rarity: 4 },
  { name: 'ASCII85', codec: ASCII85, rarity: 4 },
  { name: 'Z85', codec: Z85, rarity: 4 },
  { name: 'BASE32HEX_NOPAD', codec: base32.BASE32HEX_NOPAD, rarity: 5 },
  { name: 'BASE32_Z', codec: base32.BASE32_Z, rarity: 5 },
  { name: 'BASE45', codec: BASE45, rarity: 5 },
  { name: 'BASE85', codec: BASE85, rarity: 5 },
  { name: 'HEX_0X', codec: HEX_0X, rarity: 0, isLenient: true },
  { name: 'HEX_COLON', codec: HEX_COLON, rarity: 0, isLenient: true },
  { name: 'BASE64_MIME', codec: base64.BASE64_MIME, rarity: 1, isLenient: true },
  { name: 'BASE64_ANY', codec: base64.BASE64_ANY, rarity: 2, isLenient: true },
  { name: 'BASE32_NOPAD_NOCASE', codec: base32.BASE32_NOPAD_NOCASE, rarity: 3, isLenient: true },
  { name: 'BASE32_TOTP', codec: base32.BASE32_TOTP, rarity: 3, isLenient: true },
];
