export type { IntegerLike } from './arguments/integers.js';
export type { Bytes, BytesLike, TextLike } from './arguments/types.js';
export { getBackends, setBackends, type Backends } from './build/settings.js';
export { DecodeError, type DecodeErrorKind } from './errors/decode-error.js';
export type { Interpretation } from './text/roles.js';
export type { ByteCodec, Codec, DecodeResult, FullCodec, StrictCodec } from './codec/types.js';
export { withChecksum, type ChecksumOptions } from './compose/checksum.js';
export { withPrefix } from './compose/prefix.js';
export { detect, type Reading } from './detect/detect.js';
export { defineEncoding, Specification, type Encoding } from './specification/specification.js';
export {
  BECH32,
  BECH32M,
  type Bech32,
  type Bech32Options,
  type Bech32WithWords,
  type LabelledWords,
} from './bech32/bech32.js';
export type { SegwitAddress } from './bech32/address.js';
export { SEGWIT, type Segwit } from './bech32/segwit.js';
export { clearScratch } from './host/scratch.js';
export * from './presets/envelopes.js';
export type { Envelope, Labelled } from './codec/envelope.js';
export type { Pem } from './envelope/pem/pem.js';
export type { Id, IdOf, IdOptions, IdType, TimedIdType, UuidType } from './id/id-type.js';
export * from './presets/ids.js';
export * from './id/standard.js';
export * from './id/uuid.js';
export { IntegerCodec } from './integer/integer-codec.js';
export type { IntegerOptions } from './integer/options.js';
export * from './presets/base32.js';
export * from './presets/base58check.js';
export * from './presets/base64.js';
export * from './base85-base45/presets.js';
export * from './presets/hex.js';
export * from './presets/hex-colon.js';
export * from './radix/presets.js';
export { Radix } from './radix/radix.js';
export type { DecodeIntegerOptions, EncodeIntegerOptions } from './radix/radix-format.js';
export type { RadixOptions } from './rules/radix-options.js';
export { createDecoder, createEncoder, type Decoder, type Encoder } from './stream/incremental.js';
export { createDecodeStream, createEncodeStream } from './stream/web.js';
export type { SpecificationData, Translation } from './rules/data.js';
export { SpecificationError, type SpecificationErrorKind } from './errors/specification-error.js';
