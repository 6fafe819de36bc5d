import { defineGroups } from '../encoding/base85-base45/format.js';

/**
 * Base85 in Git's alphabet, as Python's `b85encode` writes it.
 *
 * @example
 * BASE85.encodeText('hello'); // => 'Xk~0{Zv'
 */
export const BASE85 = /* @__PURE__ */ defineGroups({
  symbols: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~',
});

/**
 * Adobe's base85, as Python's `a85encode` writes it. It reads what PDFs hold: white space, NUL, and
 * the frame `<~` and `~>`, whole or in part.
 *
 * @example
 * ASCII85.encodeText('hello'); // => 'BOu!rDZ'
 * ASCII85.decodeText('<~BOu!rDZ~>'); // => 'hello'
 */
export const ASCII85 = /* @__PURE__ */ defineGroups({
  symbols:
    '!"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstu',
  adobe: true,
  ignore: '\0\t\n\v\f\r ',
});

/**
 * ZeroMQ's base85. It also takes a length that is not a multiple of four, as the other two do.
 *
 * @example
 * Z85.decode('Hello'); // => Uint8Array.of(0x86, 0x4f, 0xd2, 0x6f)
 * Z85.encodeText('hello'); // => 'xK#0@zV'
 */
export const Z85 = /* @__PURE__ */ defineGroups({
  symbols: '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#',
});

/**
 * RFC 9285's base45, for QR codes. A space is a symbol, and a group past its bytes is refused.
 *
 * @example
 * BASE45.encodeText('Hello!!'); // => '%69 VD92EX0'
 */
export const BASE45 = /* @__PURE__ */ defineGroups({
  symbols: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:',
});
