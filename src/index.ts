export type { IntegerLike } from './core/arguments.js';
export type { Bytes, BytesLike, TextLike } from './core/arguments.js';
export { getBackends, setBackends, type Backends } from './encoding/backends/settings.js';
export { DecodeError, type DecodeErrorKind } from './core/errors.js';
export type { Interpretation } from './core/alphabet/roles.js';
export type { ByteCodec, Codec, DecodeResult, FullCodec, StrictCodec } from './core/codec/types.js';
export { withChecksum, type ChecksumOptions } from './core/codec/checksum.js';
export { defineCodec, type CodecDefinition } from './core/codec/define.js';
export { withPrefix } from './core/codec/prefix.js';
export { bytesToString, stringToBytes, type Charset } from './core/text/charsets.js';
export { withCipher, type CipherCodec, type CipherOptions } from './formats/cipher.js';
export { defineCode } from './formats/code/define-code.js';
export type { CodeOptions, CodeType } from './formats/code/code-type.js';
export { detect, type Reading } from './formats/detect/detect.js';
export { defineEncoding, Specification, type Encoding } from './encoding/specification.js';
export {
  BECH32,
  BECH32M,
  type Bech32,
  type Bech32Options,
  type Bech32WithWords,
  type LabelledWords,
} from './formats/bech32/bech32.js';
export type { SegwitAddress } from './formats/bech32/address.js';
export { SEGWIT, type Segwit } from './formats/bech32/segwit.js';
export { clearScratch } from './platform/scratch.js';
export * from './formats/envelopes.js';
export type { Envelope, Labelled } from './core/codec/envelope.js';
export type { Pem } from './formats/pem/pem.js';
export type {
  HasJsonSchema,
  Id,
  IdOf,
  IdOptions,
  IdType,
  TimedIdType,
  UuidType,
} from './formats/id/id-type.js';
export * from './formats/id/default-ids.js';
export * from './formats/id/standard.js';
export * from './formats/id/uuid.js';
export { IntegerCodec } from './numbers/integer/integer-codec.js';
export type { IntegerOptions } from './numbers/integer/options.js';
export * from './presets/base32.js';
export * from './formats/base58check.js';
export * from './presets/base64.js';
export * from './presets/base85-base45.js';
export * from './presets/hex.js';
export * from './formats/hex-colon.js';
export * from './presets/base36-58-62.js';
export { Radix, type RadixOptions } from './numbers/radix/radix.js';
export type { DecodeIntegerOptions, EncodeIntegerOptions } from './numbers/radix/format.js';
export {
  createDecoder,
  createEncoder,
  type Decoder,
  type Encoder,
} from './core/streams/incremental.js';
export {
  createDecodeStream,
  createEncodeStream,
  decodeChunks,
  encodeChunks,
} from './core/streams/pipes.js';
export type { SpecificationData, Translation } from './core/alphabet/data.js';
export { SpecificationError, type SpecificationErrorKind } from './core/errors.js';
