import { fromCodes, type Text } from '../backends/text.js';
import { INVALID, roleOf, type Roles } from '../specification/alphabet.js';
import { otherCase } from '../specification/data.js';

/** Characters, as a string or as their codes. */
export type Codes = string | ArrayLike<number>;

/** The longest prefix that `explainPrefix` knows. */
export const PREFIX_LENGTH = 5;

/** Names a well-known prefix that `text` starts with and that the alphabet cannot read. */
export function explainPrefix(roles: Roles, text: Text): string {
  const head = text.slice(0, PREFIX_LENGTH);
  const [prefix = '', named] =
    /^(0x|data:)|^(\ufeff|\xef\xbb|\xff\xfe)/i.exec(
      typeof head === 'string' ? head : fromCodes(head),
    ) ?? [];
  return (
    explainForeign(roles, prefix) && `found a ${named ? `${named} prefix` : 'byte-order mark'}`
  );
}

/** Describes the first character of `text` that has no role, if there is one. */
export function explainForeign(roles: Roles, text: Codes): string {
  for (let i = 0; i < text.length; i++) {
    const code = typeof text === 'string' ? text.charCodeAt(i) : text[i]!;
    if (roleOf(roles, code) === INVALID) return `found ${describe(roles, code)}`;
  }
  return '';
}

function describe(roles: Roles, code: number): string {
  if (code === 10 || code === 13) return 'a line break';
  if (code === 9 || code === 32) return 'white space';
  if (code > 127) return 'a non-ASCII character';
  const character = String.fromCharCode(code);
  const quoted = JSON.stringify(character);
  const isSymbol = (other = ''): boolean => roles[other.charCodeAt(0)]! >= 0;
  const index = '+/-_'.indexOf(character);
  if (character === '=') return 'unexpected padding';
  if (isSymbol(otherCase(character))) return `${quoted} in the wrong case`;
  return roles.includes(63) && isSymbol('-_+/'[index])
    ? `${quoted} of the ${index < 2 ? 'standard' : 'URL-safe'} base64 alphabet`
    : quoted;
}
