// Node's `Buffer`, by way of `globalThis`, so that no bundler adds a polyfill for it.

/** Methods that `Buffer` has but does not document. They work on any `Uint8Array`. */
export interface BufferMethods {
  latin1Slice?: (this: Uint8Array, start: number, end: number) => string;
  latin1Write?: (this: Uint8Array, text: string) => number;
  utf8Slice?: (this: Uint8Array) => string;
  hexSlice?: (this: Uint8Array) => string;
  base64Slice?: (this: Uint8Array) => string;
  base64urlSlice?: (this: Uint8Array) => string;
  base64Write?: (this: Uint8Array, text: string) => number;
}

interface Host {
  Buffer?: { prototype: BufferMethods };
  process?: { versions?: { node?: string; deno?: string; bun?: string } };
}

const versions = (): { node?: string; deno?: string; bun?: string } =>
  (globalThis as Host).process?.versions ?? {};

function findBuffer(): BufferMethods | undefined {
  // Anywhere else, `Buffer` is a slow polyfill.
  const prototype = versions().node ? (globalThis as Host).Buffer?.prototype : undefined;
  return prototype?.latin1Slice && prototype;
}

/** `Buffer.prototype`, where the runtime has its own. */
export const bufferMethods = /* @__PURE__ */ findBuffer();

/** Deno and Bun have Node's functions, with other costs. */
export const isNode = (): boolean => !!bufferMethods && !versions().deno && !versions().bun;
