import { enabled } from './choose.js';
import { base64Slice, toBase64 } from './engine.js';
import { loadKernels } from './simd/load.js';

/** The back ends beside plain JavaScript, which is always on. */
export interface Backends {
  /** WebAssembly SIMD, for every alphabet. */
  simd: boolean;
  /** The engine's own base64 and hex codecs, where they fit and are faster. */
  native: boolean;
}

/** Which back ends are switched on and usable here. Loads the kernels if SIMD is switched on. */
export function getBackends(): Backends {
  return {
    simd: enabled.simd && !!loadKernels(),
    native: enabled.native && !!(toBase64 ?? base64Slice),
  };
}

/**
 * Switches back ends on or off, which never changes a result or an error. With `simd: false`,
 * WebAssembly is not touched, so a Content Security Policy has nothing to report.
 *
 * @throws {TypeError} for an unknown name or a value that is not a boolean.
 * @example
 * setBackends({ simd: false });
 * getBackends().simd; // => false
 */
export function setBackends(backends: Partial<Backends>): void {
  const isSwitch = ([name, on]: [string, unknown]): boolean =>
    Object.hasOwn(enabled, name) && (on === undefined || typeof on === 'boolean');
  if (typeof backends !== 'object' || !backends || !Object.entries(backends).every(isSwitch)) {
    throw new TypeError('setBackends takes { simd?: boolean, native?: boolean }');
  }
  enabled.simd = backends.simd ?? enabled.simd;
  enabled.native = backends.native ?? enabled.native;
}
