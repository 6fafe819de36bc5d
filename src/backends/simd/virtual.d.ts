declare module 'virtual:kernels' {
  /** The compiled kernels, each byte as the character `MIRROR - byte`. The build supplies both. */
  export const binary: string;
  export const MIRROR: number;
}
