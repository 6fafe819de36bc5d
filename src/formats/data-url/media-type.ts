// Media types, as the WHATWG MIME Sniffing standard parses and writes them. The text is printable
// ASCII.

import { matches, replace } from '../../platform/patterns.js';

export interface MediaType {
  /** As the standard writes it: names in lower case, no spaces, and quotes only where needed. */
  text: string;
  /** Whether it leaves out a parameter that is malformed or repeated. */
  isLossy: boolean;
}

const isToken = (text: string): boolean => matches(text, /^[\w!#$%&'*+.^`|~-]+$/);

function findSemicolon(text: string, from: number): number {
  const index = text.indexOf(';', from);
  return index < 0 ? text.length : index;
}

/** The value in quotes that opens at `start`, and where it closes. */
function readQuoted(text: string, start: number): { value: string; end: number } {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
  return { value: replace(text.slice(start + 1, end), /\\./g, (escape) => escape.slice(1)), end };
}

/** The parameter from `start`, and the position of the semicolon after it. */
function readParameter(text: string, start: number): { name: string; value?: string; end: number } {
  const end = findSemicolon(text, start);
  const whole = text.slice(start, end);
  const equals = whole.indexOf('=');
  if (equals < 0) return { name: whole.trim(), end };
  const name = whole.slice(0, equals).trimStart().toLowerCase();
  if (whole[equals + 1] !== '"') {
    return { name, value: whole.slice(equals + 1).trimEnd() || undefined, end };
  }
  const quoted = readQuoted(text, start + equals + 1);
  return { name, value: quoted.value, end: findSemicolon(text, quoted.end) };
}

const writeValue = (value: string): string =>
  isToken(value) ? value : `"${replace(value, /["\\]/g, (special) => `\\${special}`)}"`;

export function parseMediaType(given: string): MediaType | undefined {
  const source = given.trim();
  let at = findSemicolon(source, 0);
  const essence = source.slice(0, at).trimEnd().toLowerCase();
  const parts = essence.split('/', 3);
  if (parts.length !== 2 || !parts.every(isToken)) return undefined;

  const type = { text: essence, isLossy: false };
  const names = new Set<string>();
  while (at < source.length) {
    const { name, value, end } = readParameter(source, at + 1);
    at = end;
    if (value !== undefined && isToken(name) && !names.has(name)) {
      names.add(name);
      type.text += `;${name}=${writeValue(value)}`;
    } else if (name !== '' || value !== undefined) {
      type.isLossy = true;
    }
  }
  return type;
}
