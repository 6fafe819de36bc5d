import type { Text } from '../backends/text.js';
import type { BytesLike, TextLike } from './codec.js';

/** A byte view of `value`, never a copy. */
export function toBytes(value: BytesLike): Uint8Array {
  // An empty view may be a detached one, so it takes the long way.
  if (value instanceof Uint8Array && ArrayBuffer.isView(value) && value.length) return value;
  try {
    // Only a real, attached buffer gets past the DataView constructor, whatever its realm.
    const view = ArrayBuffer.isView(value) ? value : new DataView(value);
    // A typed array that its buffer no longer holds claims to be empty, but its methods throw.
    (view as Partial<Uint8Array>).at?.(0);
    return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  } catch {
    throw new TypeError(
      `bytes must be a buffer or a view, not ${typeof value === 'string' ? 'a string; use encodeText' : 'detached or out of bounds'}`,
    );
  }
}

export const toText = (value: TextLike): Text =>
  typeof value === 'string' ? value : toBytes(value);

export function demandRoom(output: Uint8Array, needed: number): void {
  if (needed > output.length) throw new RangeError('output is too small');
}
