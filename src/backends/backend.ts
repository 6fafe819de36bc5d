import type { Output } from '../codec/output.js';
import type { Text } from '../text/text.js';
import type { Tables } from '../rules/tables.js';
import type { EngineCodec } from './native/engine.js';

/** An encoding's tables, with each back end's own form of them once it has needed one. */
export interface Plan extends Tables {
  /** Scalar: the two characters of each pair of values. */
  pairs: Uint16Array | undefined;
  /** SIMD: the start of the kernels' memory, and which lookup it allows. */
  vectors: { bytes: Uint8Array; lookup: number } | undefined;
  /** Native: the engine's codec for the alphabet, if it knows one. */
  engine: EngineCodec | undefined;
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

/** Which back ends are switched on. */
export const enabled = { simd: true, native: true };
