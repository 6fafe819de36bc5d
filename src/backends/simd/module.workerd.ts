// Takes the place of module.ts for workerd, which refuses to compile WebAssembly from bytes.
import module from 'virtual:kernels.wasm';

export const kernelModule = (): WebAssembly.Module => module;
