import { wiped } from '../host/scratch.js';

/** Eight bytes, through which a bigint of 64 bits becomes numbers and back. */
export const word = /* @__PURE__ */ new DataView(
  /* @__PURE__ */ (() => wiped(new Uint8Array(8)).buffer)(),
);
