import type { Codec } from '../index.js';
import { show, showDifference, showThrown } from './show.js';

/** A law's own account of a failure. It has a `cause` if the codec threw. */
export class Violation extends Error {}

/** Names a call. A function puts off the work of showing its argument until there is a failure. */
type Label = string | (() => string);

const nameOf = (label: Label): string => (typeof label === 'string' ? label : label());

export const callOf =
  (method: string, argument: unknown): Label =>
  () =>
    `${method}(${show(argument)})`;

export function assert(holds: boolean, message: Label): void {
  if (!holds) throw new Violation(nameOf(message));
}

export function sameBytes(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

type Comparable = Uint8Array | string | number | boolean;

export function assertEqual(label: Label, actual: Comparable, expected: Comparable): void {
  const areBytes = typeof expected === 'object';
  if (areBytes ? ArrayBuffer.isView(actual) && sameBytes(actual, expected) : actual === expected) {
    return;
  }
  const wanted = areBytes && Array.isArray(actual) ? 'a Uint8Array' : show(expected);
  throw new Violation(
    `${nameOf(label)} gave ${show(actual)}, not ${wanted}${showDifference(actual, expected)}`,
  );
}

export const threw = (label: Label, cause: unknown): Violation =>
  new Violation(`${nameOf(label)} threw ${showThrown(cause)}`, { cause });

/** Encodes a copy of `input`, which must give a string. */
export function mustEncode(codec: Codec, input: Uint8Array): string {
  let text: string;
  try {
    text = codec.encode(input.slice());
  } catch (error) {
    throw threw(callOf('encode', input), error);
  }
  assert(typeof text === 'string', () => `encode gave ${show(text)}, not a string`);
  return text;
}

/** Decodes `text`, which must give `expected`. */
export function mustDecode(codec: Codec, text: string, expected: Uint8Array): Uint8Array {
  const label = callOf('decode', text);
  let bytes: Uint8Array;
  try {
    bytes = codec.decode(text);
  } catch (error) {
    throw threw(label, error);
  }
  assertEqual(label, bytes, expected);
  return bytes;
}

/** The text of `input`, if the codec writes one. It is for making inputs: the laws report failures. */
export function textOf(codec: Codec, input: Uint8Array): string | undefined {
  try {
    return mustEncode(codec, input);
  } catch {
    return undefined;
  }
}

/** What `decode` made of a text that may be invalid. It has no `bytes` if the text was refused. */
export interface Reading {
  bytes?: Uint8Array;
  error?: unknown;
}

export function read(codec: Codec, text: string): Reading {
  try {
    const result = codec.decode(text);
    // Some decoders refuse by returning `undefined`, `null` or `false`.
    return result ? { bytes: result } : { error: result };
  } catch (error) {
    return { error };
  }
}
