import { baselineBinary, relaxedBinary } from './binaries.js';

export const kernelModule = (): WebAssembly.Module =>
  new WebAssembly.Module(relaxedBinary() ?? baselineBinary());
