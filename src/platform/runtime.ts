// What kind of runtime this is. `Buffer` is reached through `globalThis`, so that no bundler adds a
// polyfill for it.

/** Methods that `Buffer` has but does not document. They work on any `Uint8Array`. */
export interface BufferMethods {
  latin1Slice?: (this: Uint8Array, start: number, end: number) => string;
  latin1Write?: (this: Uint8Array, text: string) => number;
  hexSlice?: (this: Uint8Array) => string;
  base64Slice?: (this: Uint8Array) => string;
  base64urlSlice?: (this: Uint8Array) => string;
  base64Write?: (this: Uint8Array, text: string) => number;
}

interface Globals {
  Buffer?: { prototype: BufferMethods };
  process?: { versions?: { node?: string; deno?: string; bun?: string } };
}

const versions = (): { node?: string; deno?: string; bun?: string } =>
  (globalThis as Globals).process?.versions ?? {};

function findBuffer(): BufferMethods | undefined {
  // Anywhere else, `Buffer` is a slow polyfill.
  const prototype = versions().node ? (globalThis as Globals).Buffer?.prototype : undefined;
  return prototype?.latin1Slice && prototype;
}

/** `Buffer.prototype`, where the runtime has its own. */
export const bufferMethods = /* @__PURE__ */ findBuffer();

function detectNode(): boolean {
  const { deno, bun } = versions();
  return !!bufferMethods && !deno && !bun;
}

/** False in Deno and Bun, which have Node's functions at other costs. */
export const IS_NODE = /* @__PURE__ */ detectNode();

// The family of the runtime only chooses between routes that give the same result, so a wrong guess
// costs only speed. Each family has its own name for the line of an error.
const errorsHave = (name: string): boolean => name in new Error();

/** Safari and Bun. */
export const IS_JAVASCRIPTCORE = /* @__PURE__ */ errorsHave('line');

/** Firefox. */
export const IS_SPIDERMONKEY = /* @__PURE__ */ errorsHave('lineNumber');
