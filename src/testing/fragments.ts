// Pieces of text that codecs, and the string functions that they call, treat specially.

import { latin1, utf8 } from './bytes.js';

/** White space and line endings, with a letter and the commonest escapes to stand between them. */
export const SPACING = [...' \t\r\n\0a=.\\'];

/** All ASCII punctuation and white space, and letters and digits that can continue an escape. */
export const PUNCTUATION = [...' \t\r\n\0\x1b\x7f!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~01Aanuxz'];

/** Characters that decoding, trimming, normalizing or a change of case may drop or alter. */
export const UNICODE = [
  // A byte-order mark, its mirror image, and the replacement character.
  ...'\ufeff\ufffe\ufffd',
  // White space, line endings and characters of no width.
  ...'\x85\xa0\xad\u2028\u3000\u200b',
  // Each end of each length of UTF-8.
  ...'\x80\xff\u0100\u07ff\u0800\ud7ff\ue000\uffff\u{10000}\u{10ffff}',
  // Accents, whole and combining, and compatibility forms.
  ...['é', 'e\u0301', '\u0301', '\u212b', '\ufb01', '\u1112\u1161'],
  // Letters whose other case is ASCII, or has another length.
  ...'ßİıſ\u212a',
  ...['€', '中', '😀', '👩\u200d💻', '❤\ufe0f'],
];

/** Escapes, delimiters, and words that JavaScript reads as something other than text. */
const WORDS = [
  ...['%41', '%2f', '%25', '%2541', '%u0041', '%ZZ', '=41', '=3D', '=\r\n', '=\n', '=?', '?='],
  ...['\\x41', '\\u0041', '\\101', '\\\\n', '&amp;', '&lt;', '&amp;lt;', '&#65;', '&#x41;'],
  ...['\r\n', '\r\n\r\n', ' \r\n', '\t\r\n', '\r\n ', '\r\n.\r\n', '\n..', '\nFrom ', '\nend\n'],
  ...['<~', '~>', '-----', '====', '0x', '0x00', 'xn--', ']]>', '$&', '$1', '$$', '${a}'],
  ...['__proto__', 'constructor', 'toString', 'length', 'null', 'undefined', 'NaN', 'true'],
  ...['007', '-0', '1e3', '1.0', '12a', 'a12', '9007199254740993', 'Aa Zz'],
];

/** Sequences that are not UTF-8: cut, overlong, a surrogate, too large, and the marks of UTF-16. */
const MALFORMED = [
  ...['\xc3', '\xe2\x82', '\xf0\x9f\x98', '\xc0\x80', '\xe0\x80\x80'],
  ...['\xed\xa0\x80', '\xed\xb0\x80', '\xed\xa0\xbd\xed\xb8\x80', '\xf4\x90\x80\x80'],
  ...['\xff\xfe', '\xfe\xff', '\x00\xd8', '\xd8\x00', '\x00\xdc\x00\xd8'],
];

export const fragments = (): Uint8Array[] => [
  ...[...WORDS, ...UNICODE].map(utf8),
  ...MALFORMED.map(latin1),
];
