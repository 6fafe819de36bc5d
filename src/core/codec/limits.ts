import { coreBehind } from './create.js';
import type { Codec } from './types.js';

/** The fewest and the most bytes that a codec takes. */
export interface Limits {
  /** The shortest value, in bytes, that is encoded or decoded. */
  readonly minLength: number;
  /** The longest value, in bytes, that is encoded or decoded. */
  readonly maxLength: number;
}

/**
 * Refuses a codec that cannot hold values of `size` bytes. Only the codecs of the main entry are
 * judged, as a user's may mean something else by these members.
 */
export function requireSize(codec: Codec, size: number): void {
  const core = coreBehind(codec, 'encode');
  if (!core) return;
  const { minLength = 0, maxLength = Infinity } = codec as Partial<Limits>;
  if (size < minLength) {
    throw new RangeError(`the codec needs a fixed size, with bits of ${minLength * 8} or more`);
  }
  if (size > maxLength) {
    throw new RangeError(`bits is past the codec's maxLength, ${maxLength} bytes`);
  }
  if (core.layer) requireSize(core.layer.codec, size + (core.layer.addedBytes ?? 0));
}
