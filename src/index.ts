export { getBackends, setBackends, type Backends } from './backends/settings.js';
export type {
  Bytes,
  BytesLike,
  Codec,
  DecodeResult,
  StrictCodec,
  TextLike,
} from './encoding/codec.js';
export type { Encoding, Interpretation } from './encoding/encoding.js';
export { DecodeError, type DecodeErrorKind } from './encoding/error.js';
export { defineEncoding, Specification } from './encoding/specification.js';
export * from './presets/base32.js';
export * from './presets/base64.js';
export * from './presets/hex.js';
export type { SpecificationData, Translation } from './specification/data.js';
export { SpecificationError, type SpecificationErrorKind } from './specification/error.js';
