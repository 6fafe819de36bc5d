import type { Tables } from '../../core/alphabet/rules.js';
import type { Text } from '../../core/arguments.js';
import type { Output } from '../../core/codec/output.js';
import type { Lines } from '../../core/text/lines.js';
import { nativeCodecOf, type NativeCodec } from './native/codecs.js';
import type { DecodeWhole, Encode } from './native/contract.js';

/** An encoding's tables, and each back end's own form of them, which is made when it is first needed. */
export interface Plan extends Tables {
  /** For the loop over short texts: the bits of each character in each place. */
  places: Int32Array | undefined;
  /** For plain JavaScript: the two characters of each pair of values. */
  pairs: Uint16Array | undefined;
  /** For SIMD: the start of the kernels' memory, and which lookup it allows. */
  vectors: { bytes: Uint8Array; lookup: number } | undefined;
  /** The runtime's codec for the alphabet, if it knows one. */
  native: NativeCodec | undefined;
  /** The runtime's methods for one line, once dispatch.ts has chosen them; `false` for none. */
  lineEncoder: Encode | false | undefined;
  lineDecoder: DecodeWhole | false | undefined;
  backends: BackendSet;
}

/**
 * One way to turn a window of valid input into output. Back ends leave last blocks, padding and
 * errors to the full decoder, so those are the same whichever runs.
 */
export interface Backend {
  /** The copy of a string to memory that suits this back end's speed. */
  writeAscii(text: string, target: Uint8Array): void;
  /** Writes the symbols of `bytes` to the workspace at `at`. */
  encode(plan: Plan, bytes: Uint8Array, at: number): void;
  /**
   * Gives `output` the bytes of some whole, valid blocks from `start` on, before `end`. Returns the
   * position after their last symbol.
   */
  decode(plan: Plan, text: Text, start: number, end: number, output: Output): number;
}

/** The SIMD back end. Its other methods may be called once `load` has returned true. */
export interface Simd extends Backend {
  /** Whether the runtime can run the kernels. */
  load(): boolean;
  /** Whether the first `symbols` characters are all symbols, whose bytes are then at `OUTPUT`. */
  decodeSymbols(plan: Plan, text: Text, symbols: number): boolean;
  /** Copies `length` characters from `STAGE` to `OUTPUT` as lines, and returns where they end. */
  wrap(lines: Lines, length: number, firstRoom: number): number | undefined;
}

/** The back ends of one build, and which of them are switched on. */
export interface BackendSet {
  /** It is passed in, so that the code which uses it is the same in a build that has none. */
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

export function createPlan(tables: Tables, backends: BackendSet): Plan {
  // Every plan has every field from the start, so that the runtime sees objects of one shape.
  return Object.assign(tables, {
    places: undefined,
    pairs: undefined,
    vectors: undefined,
    native: nativeCodecOf(tables),
    lineEncoder: undefined,
    lineDecoder: undefined,
    backends,
  });
}
