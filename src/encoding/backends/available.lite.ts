import type { BackendSet } from './backend.js';

export const BACKENDS: BackendSet = { simd: undefined, enabled: { simd: true, native: true } };
