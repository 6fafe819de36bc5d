// A checksum that fails can still show that a text is one slip from valid, and where the slip is.
// Only the place is given out, since a corrected address could be the wrong one.

import { isMixedCase } from '../../core/text/text.js';
import { matches, replace, search } from '../../platform/patterns.js';
import { BASE58 } from '../../presets/base36-58-62.js';
import { BASE58CHECK } from '../base58check.js';
import { BECH32, BECH32M, type Bech32WithWords } from '../bech32/bech32.js';
import { SEGWIT } from '../bech32/segwit.js';
import { NETWORKS } from './detect.js';
import { slipOf, type Slip } from './slip.js';

/** Bech32's checksum can locate no more. */
const MOST_TYPOS = 2;

/** How many characters of `text` are mistyped, or `Infinity` if the checksum cannot tell. */
function countTypos(variant: Bech32WithWords, text: string): number {
  // The checksum is computed only for a text in one case, all of whose data is symbols.
  const start = text.lastIndexOf('1') + 1;
  const lower = text.toLowerCase();
  const readable = lower.slice(0, start) + replace(lower.slice(start), /[bio]/g, () => 'q');
  const { error } = variant.tryDecodeWords(readable);
  const suspects = error?.suspects ?? [];
  if (error && suspects.length === 0) return Infinity;
  const differences = (meant: string): number =>
    Array.from(meant).filter((one, i) => one !== text[i] || suspects.includes(i)).length;
  return Math.min(differences(readable), differences(readable.toUpperCase()));
}

export function bech32Slip(text: string): Slip | undefined {
  if (!matches(text, /^[a-z][a-z_:-]{0,82}1[\da-z]{6,88}$/i)) return undefined;
  const typos = [BECH32, BECH32M].map((variant) => countTypos(variant, text));
  const fewest = Math.min(...typos);
  const isClose = fewest > 0 && fewest <= MOST_TYPOS;
  // The first symbol of an address is its version, and only 0 and 1 are in use.
  const start = `^([a-z]+:)?(${NETWORKS.join('|')})1${isClose ? '' : '[qp].{30}'}`;
  if (matches(text, new RegExp(start, 'i'))) {
    return slipOf('SEGWIT', 'a SegWit address', SEGWIT.tryDecode(text).error);
  }
  if (!isClose) return undefined;
  return typos[0]! <= typos[1]!
    ? slipOf('BECH32', 'bech32', BECH32.tryDecodeWords(text).error)
    : slipOf('BECH32M', 'bech32m', BECH32M.tryDecodeWords(text).error);
}

const NOT_BASE58 = /[0OIl]/;

/** The version bytes of Bitcoin's addresses, on its main and its test network. */
const ADDRESS_VERSIONS = [0x00, 0x05, 0x6f, 0xc4];

/**
 * The place of one wrong symbol, or of two that are swapped. It tries each change, some thousands
 * in all, of which one passes the checksum of 32 bits by chance for about one text in a million.
 */
function locateInBase58Check(text: string): number[] {
  const isValidWith = (at: number, symbols: string): boolean =>
    BASE58CHECK.isValid(text.slice(0, at) + symbols + text.slice(at + symbols.length));
  const invalid = search(text, NOT_BASE58);
  for (const at of invalid < 0 ? Array.from(text).keys() : [invalid]) {
    if (Array.from(BASE58.symbols).some((symbol) => isValidWith(at, symbol))) return [at];
    if (at > 0 && isValidWith(at - 1, text[at]! + text[at - 1]!)) return [at - 1, at];
  }
  return [];
}

/** The search takes time, so it is kept to the lengths from an address to an extended key. */
export function base58CheckSlip(text: string): Slip | undefined {
  if (!matches(text, /^[\da-z]{25,112}$/i)) return undefined;
  const { error } = BASE58CHECK.tryDecode(text);
  if (!error) return undefined;
  const suspects = locateInBase58Check(text);
  const bytes = BASE58.tryDecode(text).value;
  // An address has 25 bytes. A lost or an added symbol can make that one less or one more.
  const isAddress =
    bytes && Math.abs(bytes.length - 25) <= 1 && ADDRESS_VERSIONS.includes(bytes[0]!);
  if (suspects.length === 0 && !(isAddress && isMixedCase(text))) return undefined;
  return { ...slipOf('BASE58CHECK', 'base58check', error)!, suspects };
}
