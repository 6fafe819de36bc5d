import { once } from './trust.js';

export const SCRATCH_SIZE = 131072;

/**
 * Memory for bytes that are needed only until the current call ends. Nothing in it may be shown to
 * user code, or be held while user code runs.
 */
export const scratch = /* @__PURE__ */ once(() => new Uint8Array(SCRATCH_SIZE));
