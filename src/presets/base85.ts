import { defineBase85 } from '../base85/base85.js';

export const BASE85_DIALECT = {
  symbols: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~',
  adobe: false,
};

export const ASCII85_DIALECT = {
  symbols:
    '!"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstu',
  adobe: true,
};

export const Z85_DIALECT = {
  symbols: '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#',
  adobe: false,
};

/** Base85 in Git's alphabet, as Python's `b85encode` writes it. */
export const BASE85 = /* @__PURE__ */ defineBase85(BASE85_DIALECT);

/** Adobe's base85, as Python's `a85encode` writes it. Reading skips white space, `<~` and `~>`. */
export const ASCII85 = /* @__PURE__ */ defineBase85(ASCII85_DIALECT);

/** ZeroMQ's base85. It also takes a length that is not a multiple of four, as the other two do. */
export const Z85 = /* @__PURE__ */ defineBase85(Z85_DIALECT);
