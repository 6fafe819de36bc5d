// Takes the place of simd.ts in the lite builds, which leaves all WebAssembly out of them.

import type { Backend } from '../backend.js';

export const hasSimd = (): boolean => false;

export const simd: Backend = { encode: () => false, decode: () => undefined };

export const decodeLoadedWithSimd = (): undefined => undefined;

export const wrapWithSimd = (): undefined => undefined;
