// The only difference between the main build and the lite one, which has available.lite.ts
// instead. Modules that import this are built twice, so they do little but pass it on.

import type { BackendSet } from './backend.js';
import { simd } from './simd/simd.js';

export const BACKENDS: BackendSet = { simd, enabled: { simd: true, native: true } };
