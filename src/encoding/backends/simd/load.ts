import { baseline, relaxed } from 'virtual:kernels';
import { attempt, once } from '../../../platform/self-test.js';
import { adopt } from '../workspace.js';

/** The exports of kernels/index.ts. */
export interface Kernels {
  memory: WebAssembly.Memory;
  encode(at: number, count: number, bitWidth: number, lsbFirst: boolean): void;
  wrap(length: number, firstRoom: number, lineWidth: number, separatorLength: number): number;
  decode(length: number, bitWidth: number, blockLength: number, lookup: number): number;
}

/**
 * Instantiates the kernels, which makes their memory the workspace. `undefined` where there is no
 * WebAssembly, no SIMD, or a policy against it.
 */
export const loadKernels = /* @__PURE__ */ once(() =>
  attempt(() => {
    const kernels = new WebAssembly.Instance(kernelModule()).exports as unknown as Kernels;
    adopt(kernels.memory.buffer);
    return kernels;
  }),
);

function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(hex.slice(i * 2, i * 2 + 2), 16);
  return bytes;
}

const baselineBinary = (): Uint8Array<ArrayBuffer> => fromHex(baseline);

/**
 * The quicker kernels, if the runtime has relaxed SIMD. Validating compiles nothing, so neither a
 * Content Security Policy nor workerd objects to it.
 */
function relaxedBinary(): Uint8Array<ArrayBuffer> | undefined {
  const binary = fromHex(relaxed);
  return WebAssembly.validate(binary) ? binary : undefined;
}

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
