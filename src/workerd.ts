// The main entry, with the kernels as files.

import relaxed from 'virtual:kernels-relaxed.wasm';
import baseline from 'virtual:kernels.wasm';
import { usePrecompiled } from './encoding/backends/simd/load.js';

usePrecompiled({ baseline, relaxed });

export * from './index.js';
