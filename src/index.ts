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

export { ASCII85, BASE85, Z85 } from './presets/base85.js';
export { defineId } from './id/define-id.js';
export type { Id, IdOf, IdOptions, IdType } from './id/id-type.js';
export type { IntegerLike } from './integer/arguments.js';
export { IntegerCodec, type IntegerOptions } from './integer/integer-codec.js';
export * from './presets/ids.js';
export * from './presets/radix.js';
export { Radix, type RadixOptions } from './radix/radix.js';

export { createDecoder, createEncoder, type Decoder, type Encoder } from './stream/incremental.js';
export { createDecodeStream, createEncodeStream } from './stream/web.js';
