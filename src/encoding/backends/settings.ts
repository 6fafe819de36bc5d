import { checkOptions, type Wording } from '../../core/options.js';
import { BACKENDS } from './available.js';
import { activeSimd } from './backend.js';
import { hasNativeCodec } from './native/codecs.js';

/** The back ends beside plain JavaScript, which is always on. */
export interface Backends {
  /** WebAssembly SIMD, for every alphabet. */
  simd: boolean;
  /** The runtime's own base64 and hex codecs, where they fit and are faster. Never a polyfill. */
  native: boolean;
}

/** Which back ends are switched on and usable here. Loads the kernels if SIMD is switched on. */
export function getBackends(): Backends {
  return { simd: !!activeSimd(BACKENDS), native: BACKENDS.enabled.native && hasNativeCodec() };
}

const WORDING: Wording = {
  key: 'name',
  createError: (message) =>
    new TypeError(`setBackends takes { simd?: boolean, native?: boolean }: ${message}`),
};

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
  const changes = checkOptions(backends, { simd: 'boolean', native: 'boolean' }, WORDING);
  Object.assign(BACKENDS.enabled, changes);
}
