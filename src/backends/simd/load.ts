import { adopt } from '../workspace.js';
import { kernelModule } from './module.js';

/** The scalar back end's functions, with the numbers that they take from the tables. */
export interface Kernels {
  memory: WebAssembly.Memory;
  /** `encode` */
  E(at: number, count: number, bits: number, lsb: boolean): void;
  /** `wrap` */
  W(length: number, room: number, width: number, separatorLength: number): number;
  /** `decode` */
  D(from: number, at: number, bits: number, block: number, lsb: boolean): number;
}

let kernels: Kernels | false | undefined;

/** Instantiates the kernels, once, which makes their memory the workspace. */
export function loadKernels(): Kernels | false {
  if (kernels === undefined) {
    try {
      kernels = new WebAssembly.Instance(kernelModule()).exports as unknown as Kernels;
      adopt(kernels.memory.buffer);
    } catch {
      // No WebAssembly, no SIMD, or a policy against it.
      kernels = false;
    }
  }
  return kernels;
}
