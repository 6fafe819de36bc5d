// How values appear in the message of a failure.

import * as fc from 'fast-check';

const SHOWN_CHARACTERS = 80;
const SHOWN_BYTES = 20;

type Sequence = Uint8Array | string;

const isSequence = (value: unknown): value is Sequence =>
  typeof value === 'string' || (ArrayBuffer.isView(value) && 'length' in value);

/** Escapes all but printable ASCII, as a faulty character is often invisible or a look-alike. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function show(value: unknown): string {
  if (!isSequence(value)) return fc.stringify(value);
  if (typeof value !== 'string' && value.length > 8 && value.every((byte) => byte === value[0])) {
    return `[${value[0]}, … ${value.length} times]`;
  }
  const start = value.slice(0, typeof value === 'string' ? SHOWN_CHARACTERS : SHOWN_BYTES);
  const text = typeof start === 'string' ? quote(start) : `[${start.join(', ')}]`;
  return start.length < value.length ? `${text}… (length ${value.length})` : text;
}

/** Bytes that are ASCII text are shown as that text too. */
export function showInput(input: unknown): string {
  if (Array.isArray(input)) return input.map(show).join(', ');
  if (!(input instanceof Uint8Array)) return show(input);
  const text = String.fromCharCode(...input.subarray(0, SHOWN_CHARACTERS + 1));
  const isText = text.length <= SHOWN_CHARACTERS && /^[\t\n\r -~]+$/.test(text);
  return isText ? `${show(input)}, which is ${quote(text)}` : show(input);
}

/** Where two values first differ, if `show` cuts them off before that. */
export function showDifference(actual: unknown, expected: unknown): string {
  if (!isSequence(actual) || !isSequence(expected)) return '';
  let at = 0;
  while (at < actual.length && actual[at] === expected[at]) at++;
  if (at < (typeof actual === 'string' ? SHOWN_CHARACTERS : SHOWN_BYTES)) return '';
  const [left, right] = [actual, expected].map((value) => show(value.slice(at, at + 8)));
  return `; at index ${at} it has ${left}, not ${right}`;
}

/** A codec may throw anything, and an error from another realm fails `instanceof`. */
export function showThrown(thrown: unknown, depth = 0): string {
  const { name, message, cause } = Object(thrown) as Partial<Error>;
  if (typeof message !== 'string') return show(thrown);
  // Causes may form a cycle.
  const because = cause === undefined || depth > 4 ? '' : `, from ${showThrown(cause, depth + 1)}`;
  return `${name ?? 'Error'}: ${message}${because}`;
}
