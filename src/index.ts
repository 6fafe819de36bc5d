export { getBackends, setBackends, type Backends } from './build/settings.js';
export type { IntegerLike } from './arguments/options.js';
export { DecodeError, type DecodeErrorKind } from './errors/decode-error.js';
export type { Interpretation } from './text/roles.js';
export type {
  ByteCodec,
  Bytes,
  BytesLike,
  Codec,
  DecodeResult,
  StrictCodec,
  TextLike,
} from './codec/types.js';
export { withChecksum, type ChecksumOptions } from './compose/checksum.js';
export { withPrefix } from './compose/prefix.js';
export { detect, type Reading } from './detect/detect.js';
export type { Encoding } from './bit-stream/encoding.js';
export { defineEncoding, Specification } from './specification/specification.js';
export { BECH32, BECH32M, type Bech32, type Bech32Options } from './bech32/bech32.js';
export { DATA_URL } from './envelope/data-url/data-url.js';
export type { Envelope, Labelled } from './codec/envelope.js';
export { MULTIBASE } from './envelope/multibase.js';
export { PEM, type Pem } from './envelope/pem/pem.js';
export { defineId } from './id/define-id.js';
export type { Id, IdOf, IdOptions, IdType } from './id/id-type.js';
export * from './presets/ids.js';
export * from './id/standard.js';
export * from './id/uuid.js';
export { IntegerCodec, type IntegerOptions } from './integer/integer-codec.js';
export * from './presets/base32.js';
export * from './presets/base45.js';
export * from './presets/base58check.js';
export * from './presets/base64.js';
export * from './presets/base85.js';
export * from './presets/hex.js';
export * from './presets/radix.js';
export { Radix, type RadixOptions } from './radix/radix.js';
export { createDecoder, createEncoder, type Decoder, type Encoder } from './stream/incremental.js';
export { createDecodeStream, createEncodeStream } from './stream/web.js';
export type { SpecificationData, Translation } from './rules/data.js';
export { SpecificationError, type SpecificationErrorKind } from './errors/specification-error.js';
