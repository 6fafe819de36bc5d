// Codes by the definitions of their checks, with no tables. It runs in any runtime.

import { radixModel } from './radix-model.js';

/** Whether the values pass ISO/IEC 7064's test, which ends in 1. */
function passes(values, base) {
  if (base % 2 === 1) return values.reduce((sum, value) => (sum * 2 + value) % base, 0) === 1;
  const step = (sum, value) => ((((sum || base) * 2) % (base + 1)) + value) % base;
  return values.reduce(step, base / 2) === 1;
}

function crc32(text) {
  let crc = 0xffffffff;
  for (let bit = 0; bit < text.length * 8; bit++) {
    const carries = (crc ^ (text.charCodeAt(bit >> 3) >> (bit & 7))) & 1;
    crc = (crc >>> 1) ^ (carries ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Takes the options of `defineCode`, with a string as the alphabet. */
export function codeModel({ alphabet, length, prefix = '', check, group }) {
  const digits = (value, width) =>
    radixModel(alphabet).encodeInteger(value).padStart(width, alphabet[0]);

  function checkOf(body) {
    if (check === 'crc32') return digits(BigInt(crc32(body)), digits(0xffffffffn, 0).length);
    const valuesOf = (text) => [...text].map((symbol) => alphabet.indexOf(symbol));
    return check
      ? [...alphabet].find((last) => passes(valuesOf(body + last), alphabet.length))
      : '';
  }

  function format(body) {
    const separate = (symbol, i) =>
      (i > 0 && i % group?.size === 0 ? group.separator : '') + symbol;
    return prefix + [...(body + checkOf(body))].map(separate).join('');
  }

  const skipped = group ? `${group.separator}\t\n\v\f\r ` : '';
  const total = length + checkOf(alphabet[0]).length;

  /** The canonical text, or the kind and position of the first fault. */
  function parse(text) {
    let symbols = '';
    for (let at = 0; at < text.length; at++) {
      if (at < prefix.length) {
        if (text[at] !== prefix[at]) return ['symbol', at];
      } else if (alphabet.includes(text[at])) {
        symbols += text[at];
        if (symbols.length > total) return ['length', at];
      } else if (!skipped.includes(text[at])) return ['symbol', at];
    }
    if (symbols.length < total) return ['length', text.length];
    const body = symbols.slice(0, length);
    return symbols === body + checkOf(body) ? format(body) : ['checksum', prefix.length];
  }

  return { from: (value) => format(digits(value, length)), parse };
}
