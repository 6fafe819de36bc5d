import type { Codec } from '../index.js';
import { show } from './show.js';

/** Inputs up to this length are short: every run tries them, however slow the codec is. */
export const SHORT = 300;

/** A codec that states no limit must take this many bytes. */
const REQUIRED = 20_000;

/** This is more arguments than a call can take in V8, so it overflows a spread. */
export const LONGEST = 200_000;

/** The lengths of the inputs that a codec is given, in bytes. */
export interface Bounds {
  min: number;
  /** The codec must encode up to this length. Past it, `encode` may refuse. */
  required: number;
  max: number;
}

interface Lengths {
  minLength?: number;
  maxLength?: number;
}

function checkLength(name: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new RangeError(`${name} must be a whole number from ${least}, not ${show(value)}`);
}

export function statedLength(codec: Codec, name: keyof Lengths): number | undefined {
  const value = (codec as Lengths)[name];
  return typeof value === 'number' ? value : undefined;
}

/** The bounds that `options` set, or else those that the codec states. */
export function boundsOf(codec: Codec, options: Lengths = {}): Bounds {
  const { minLength = statedLength(codec, 'minLength') ?? 0, maxLength } = options;
  const min = checkLength('minLength', minLength, 0);
  const limit = Math.min(statedLength(codec, 'maxLength') ?? Infinity, Math.max(LONGEST, min));
  const max = checkLength('maxLength', maxLength === undefined ? limit : maxLength, min);
  return { min, required: maxLength ?? Math.min(max, Math.max(REQUIRED, min + SHORT)), max };
}

/** Whether the codec must take an input of this length. */
export const isRequired = ({ min, required }: Bounds, length: number): boolean =>
  length >= min && length <= required;

/** `bytes` cut or padded to a length that the codec must take. The padding is the letter `a`. */
export function fit({ min, required }: Bounds, bytes: Uint8Array, padStart = false): Uint8Array {
  if (bytes.length >= min) return bytes.length > required ? bytes.slice(0, required) : bytes;
  const padded = new Uint8Array(min).fill(0x61);
  padded.set(bytes, padStart ? min - bytes.length : 0);
  return padded;
}
