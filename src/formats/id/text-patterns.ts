// Regular expressions for JSON Schema. They mean the same with and without the flag `u`, and use no
// shorthand such as `\d`, which other languages read differently.

import { INVALID } from '../../core/alphabet/roles.js';
import type { Alphabet } from '../../core/hints/diagnose.js';
import { replace } from '../../platform/patterns.js';
import type { TextPatterns } from './standard-schema.js';

const escaped = (character: string): string => `\\${character}`;

export const literal = (text: string): string => replace(text, /[$()*+.?[\\\]^{|}]/g, escaped);

/** The class of the ASCII characters that pass `test`. */
function classOf(test: (code: number) => boolean): string {
  const member = (code: number): string => replace(String.fromCharCode(code), /[-[\\\]^]/, escaped);
  let members = '';
  for (let code = 0; code < 128; code++) {
    if (!test(code)) continue;
    const first = code;
    while (test(code + 1)) code++;
    members += code > first ? `${member(first)}-${member(code)}` : member(code);
  }
  return `[${members}]`;
}

/**
 * The patterns of texts that start with the pattern `start`, and go on as `sample` does but with any
 * symbols. `count` is how many symbols are read: `'6'`, `'4,6'` or `'6,'`. Without a `sample`, the
 * texts that are written have that many too.
 */
export function patternsOf(
  start: string,
  { symbols, roles }: Alphabet,
  count: string,
  sample?: string,
): TextPatterns {
  const written = classOf((code) => symbols.includes(String.fromCharCode(code)));
  const read = classOf((code) => roles[code]! >= 0);
  const skipped = classOf((code) => roles[code]! < INVALID);
  const input = skipped === '[]' ? read : `${skipped}*(?:${read}${skipped}*)`;
  const output =
    sample &&
    replace(sample, new RegExp(`${written}+|[^]`, 'g'), (run) =>
      symbols.includes(run[0]!) ? `${written}{${run.length}}` : literal(run),
    );
  return {
    input: `^${start}${input}{${count}}$`,
    output: `^${start}${output ?? `${written}{${count}}`}$`,
  };
}
