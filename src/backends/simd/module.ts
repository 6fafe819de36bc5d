import { baselineBinary, relaxedBinary } from './binaries.js';

type Modules = Record<'baseline' | 'relaxed', WebAssembly.Module>;

let precompiled: Modules | undefined;

/** For workerd, which compiles WebAssembly only from files that it loads with the script. */
export function usePrecompiled(modules: Modules): void {
  precompiled = modules;
}

export function kernelModule(): WebAssembly.Module {
  const relaxed = relaxedBinary();
  if (precompiled) return relaxed ? precompiled.relaxed : precompiled.baseline;
  return new WebAssembly.Module(relaxed ?? baselineBinary());
}
