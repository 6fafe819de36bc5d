import { defineGroups } from '../base85-base45/group-format.js';

/** RFC 9285's base45, for QR codes. A space is a symbol, and a group past its bytes is refused. */
export const BASE45 = /* @__PURE__ */ defineGroups({
  symbols: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:',
});
