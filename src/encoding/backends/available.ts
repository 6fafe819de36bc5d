// All that tells the main build from the lite one, which has backends.lite.ts in this file's place.
// The modules that import this are built once for each, so they do little but hand it on.

import type { BackendSet } from './backend.js';
import { simd } from './simd/simd.js';

export const BACKENDS: BackendSet = { simd, enabled: { simd: true, native: true } };
