// Between a code's text and its symbols, which are held as ASCII in `codeBuffer`.

import { IGNORED, roleAt } from '../../core/alphabet/roles.js';
import type { Text } from '../../core/arguments.js';
import { Fault } from '../../core/fault.js';
import { nameCharacter } from '../../core/hints/diagnose.js';
import { prefixFault } from '../../core/text/text.js';
import { scratchBytes } from '../../platform/scratch.js';
import { fromCodes } from '../../platform/strings.js';
import type { CodeRules } from './options.js';

/** The canonical symbols of the code at hand, then its check: up to 1,024 and 32. */
export const codeBuffer = /* @__PURE__ */ scratchBytes(1056);

const MISMATCH = 'the check does not match the symbols';

/** The text of the symbols in `codes`, with its prefix, check and groups. */
export function writeCode(rules: CodeRules, codes: Uint8Array): string {
  const { alphabet, length, prefix, check, group } = rules;
  const { symbols } = alphabet;
  const end = length + check.width;
  let rest = check.compute(codes, length);
  for (let at = end - 1; at >= length; at--) {
    codes[at] = symbols.charCodeAt(rest % symbols.length);
    rest = Math.floor(rest / symbols.length);
  }
  const body = fromCodes(codes, 0, end);
  if (!group) return prefix + body;
  const { size, separator } = group;
  let text = prefix + body.slice(0, size);
  for (let at = size; at < end; at += size) text += separator + body.slice(at, at + size);
  return text;
}

/** Puts the symbols of `text` into `codes`, and returns its first fault if it has one. */
export function readCode(rules: CodeRules, text: Text, codes: Uint8Array): Fault | undefined {
  const { alphabet, length, prefix, check } = rules;
  const { symbols, roles } = alphabet;
  const end = length + check.width;
  const wrongStart = prefixFault(text, prefix);
  if (wrongStart) return wrongStart;
  let count = 0;
  let givenCheck = 0;
  for (let at = prefix.length; at < text.length; at++) {
    const role = roleAt(roles, text, at);
    if (role === IGNORED) continue;
    if (role < 0) return new Fault('symbol', at, () => `found ${nameCharacter(text, at)}`);
    if (count === end) return new Fault('length', at, `expected ${end} symbols, found more`);
    if (count >= length) givenCheck = givenCheck * symbols.length + role;
    codes[count++] = symbols.charCodeAt(role);
  }
  if (count < end)
    return new Fault('length', text.length, `expected ${end} symbols, found ${count}`);
  if (givenCheck === check.compute(codes, length)) return undefined;
  return new Fault('checksum', prefix.length, MISMATCH);
}
