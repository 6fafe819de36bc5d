// AssemblyScript, which the build compiles to WebAssembly twice: with relaxed SIMD and without. A
// kernel may read and write up to 512 bytes past the end of its area.
//
// Constants are loaded from memory before a loop, where V8 would rebuild a literal at each use.

export { decode } from './decode';
export { encode } from './encode';
export { wrap } from './wrap';
