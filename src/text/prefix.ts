import type { Text } from '../arguments/types.js';
import { Fault } from '../errors/fault.js';
import { codeAt } from './text.js';

/** The fault of a text that does not start with `prefix`, at the first character that differs. */
export function prefixFault(text: Text, prefix: string): Fault | undefined {
  for (let at = 0; at < prefix.length; at++) {
    if (at < text.length && codeAt(text, at) === prefix.charCodeAt(at)) continue;
    return new Fault(at < text.length ? 'symbol' : 'length', at, `expected the prefix "${prefix}"`);
  }
  return undefined;
}
