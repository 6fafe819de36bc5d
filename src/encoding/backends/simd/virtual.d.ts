declare module 'virtual:kernels' {
  /** The compiled kernels in hexadecimal, which the build supplies. */
  export const baseline: string;
  /** The same, compiled with relaxed SIMD. */
  export const relaxed: string;
}

declare module 'virtual:*.wasm' {
  /** The kernels as a file beside the bundle, which workerd compiles when it loads it. */
  const module: WebAssembly.Module;
  export default module;
}
