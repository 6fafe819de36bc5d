import type { Tables } from '../../core/alphabet/rules.js';
import type { Text } from '../../core/arguments.js';
import type { Output } from '../../core/codec/output.js';
import type { Lines } from '../../core/text/lines.js';
import type { DecodeWhole, Encode, NativeCodec } from './native/codecs.js';

/** An encoding's tables, with each back end's own form of them once it has needed one. */
export interface Plan extends Tables {
  /** Direct: the bits of each character in each place. */
  places: Int32Array | undefined;
  /** Scalar: the two characters of each pair of values. */
  pairs: Uint16Array | undefined;
  /** SIMD: the start of the kernels' memory, and which lookup it allows. */
  vectors: { bytes: Uint8Array; lookup: number } | undefined;
  /** Native: the engine's codec for the alphabet, if it knows one. */
  engine: NativeCodec | undefined;
  /** Native: whether the engine's decoder takes no character that the encoding does not. */
  readsAsEngine: boolean;
  /** Native: the encoder of short values if it checks its own input. `undefined` until one has run. */
  selfChecking: Encode | false | undefined;
  /** Native: the decoder of a whole text, if one suits. `undefined` until it has been looked for. */
  wholeDecoder: DecodeWhole | false | undefined;
  /** Whether the engine reads a short text quicker than the direct loop does. */
  isEngineQuicker: ((length: number) => boolean) | undefined;
  backends: BackendSet;
}

/**
 * One way to turn a window of clean input into output. Tails, padding and errors are not its
 * business, so they are the same whichever runs. A back end that declines changes nothing.
 */
export interface Backend {
  /** Writes the symbols of `bytes` to the workspace at `at`. Returns false to decline. */
  encode(plan: Plan, bytes: Uint8Array, at: number): boolean;
  /**
   * Gives `output` the bytes of some whole, good blocks from `start` on, before `end`. Returns the
   * position after their last symbol, or `undefined` to decline.
   */
  decode(plan: Plan, text: Text, start: number, end: number, output: Output): number | undefined;
}

/** The SIMD back end. Its other methods may be called once `load` has said yes. */
export interface Simd extends Backend {
  /** Whether the engine runs the kernels. */
  load(): boolean;
  /** Whether the first `symbols` characters are all symbols, whose bytes are then at `OUTPUT`. */
  decodeSymbols(plan: Plan, text: Text, symbols: number): boolean;
  /** Copies `length` characters from `STAGE` to `OUTPUT` as lines, and returns where they end. */
  wrap(lines: Lines, length: number, firstRoom: number): number | undefined;
}

/** The back ends of one build, and which of them are switched on. */
export interface BackendSet {
  /** It is handed in, so that the code which uses it is the same in a build that has none. */
  simd: Simd | undefined;
  enabled: { simd: boolean; native: boolean };
}

/** For a format that belongs to no build, and so has no switches. */
export const PLAIN_BACKENDS: BackendSet = {
  simd: undefined,
  enabled: { simd: false, native: false },
};

export const activeSimd = ({ simd, enabled }: BackendSet): Simd | undefined =>
  enabled.simd && simd?.load() ? simd : undefined;
