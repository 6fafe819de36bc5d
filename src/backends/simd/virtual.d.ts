declare module 'virtual:kernels' {
  /** The compiled kernels, each byte as the character `MIRROR - byte`. The build supplies both. */
  export const binary: string;
  export const MIRROR: number;
}

declare module 'virtual:kernels.wasm' {
  /** The same kernels as a file beside the bundle, which workerd compiles when it loads it. */
  const module: WebAssembly.Module;
  export default module;
}
