// The data of a SegWit address: one word for the version, and then the program's bytes.

import type { Bytes } from '../../core/arguments.js';
import { Fault } from '../../core/fault.js';
import type { Frame } from './frame.js';
import type { Variant } from './mismatch.js';
import { packWords } from './words.js';

/** What a SegWit address holds. */
export interface SegwitAddress {
  /** The network, in lower case, such as `bc` or `tb`. Check that it is the one you expect. */
  label: string;
  /** The witness version, from 0 to 16. */
  version: number;
  /** The witness program. */
  bytes: Bytes;
}

export const MAX_VERSION = 16;

export const variantOf = (version: number): Variant => (version === 0 ? 'BECH32' : 'BECH32M');

/** Why a program cannot be `size` bytes long, or nothing if it can. */
export function refuseSize(version: number, size: number): string {
  const fits = version === 0 ? size === 20 || size === 32 : size >= 2 && size <= 40;
  const rule = version === 0 ? '20 or 32' : '2 to 40';
  return fits ? '' : `a program of version ${version} has ${rule} bytes, not ${size}`;
}

/** It leaves the variant to its caller. */
export function readAddress({ label, words, start, end }: Frame): SegwitAddress | Fault {
  if (start === end) return new Fault('length', start, 'expected a version and a program');
  const version = words[start]!;
  if (version > MAX_VERSION) {
    return new Fault(
      'range',
      start,
      `the version is ${version}, and the highest is ${MAX_VERSION}`,
    );
  }
  const bytes = packWords(words, start + 1, end, 'the program is not whole bytes');
  if (bytes instanceof Fault) return bytes;
  const refusal = refuseSize(version, bytes.length);
  return refusal ? new Fault('length', end, refusal) : { label, version, bytes };
}
