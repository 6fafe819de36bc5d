// Takes the place of module.ts for workerd, which compiles WebAssembly only from files that it
// loads with the script.

import relaxed from 'virtual:kernels-relaxed.wasm';
import baseline from 'virtual:kernels.wasm';
import { relaxedBinary } from './binaries.js';

export const kernelModule = (): WebAssembly.Module => (relaxedBinary() ? relaxed : baseline);
