import { attempt, once } from '../../host/trust.js';
import { adopt } from '../workspace.js';
import { kernelModule } from './module.js';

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
