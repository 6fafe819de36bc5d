import type { BackendSet } from '../backends/backend.js';

export const BACKENDS: BackendSet = { simd: undefined, enabled: { simd: true, native: true } };
