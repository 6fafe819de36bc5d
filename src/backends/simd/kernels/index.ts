// AssemblyScript, which the build compiles to WebAssembly. A kernel may read and write up to two
// vectors past the end of its area.

// The names are short because every bundle carries them.
export { decode as D } from './decode';
export { encode as E, wrap as W } from './encode';
