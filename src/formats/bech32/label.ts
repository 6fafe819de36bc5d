import { matches } from '../../platform/patterns.js';
import { onClear } from '../../platform/scratch.js';
import { once } from '../../platform/self-test.js';
import { addLabel } from './checksum.js';

export const MAX_LABEL_LENGTH = 83;
export const UNPRINTABLE = /[^!-~]/;
export const LABEL_RULE = 'a bech32 label is 1 to 83 printable ASCII characters but space';

/** A valid label, with what can be computed from it ahead of the data. */
export interface Label {
  given: string;
  lowerCase: string;
  /** How a text starts: the label in lower case, and `1`. */
  head: string;
  /** The checksum's state after it. */
  state: number;
}

/** A program has few labels, so the last one is cached, which saves a quarter of a call. */
let latest: Label | undefined;

/** A label may be a slice, which keeps all of its text in memory. */
const forgetOnClear = /* @__PURE__ */ once(() => onClear(() => (latest = undefined)));

/** The latest label, if `text` starts with it. A later `1` may still show that to be wrong. */
export const guessLabel = (text: string): Label | undefined =>
  latest && text.startsWith(latest.head) ? latest : undefined;

/** `undefined` for a label that breaks the rule. */
export function prepareLabel(given: string): Label | undefined {
  if (given === latest?.given) return latest;
  if (given === '' || given.length > MAX_LABEL_LENGTH || matches(given, UNPRINTABLE))
    return undefined;
  forgetOnClear();
  const lowerCase = given.toLowerCase();
  latest = { given, lowerCase, head: `${lowerCase}1`, state: addLabel(lowerCase) };
  return latest;
}
