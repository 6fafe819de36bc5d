import { baseline, relaxed } from 'virtual:kernels';

function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(hex.length / 2);
  // Stryker disable next-line EqualityOperator: a write past the end is dropped
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(hex.slice(i * 2, i * 2 + 2), 16);
  return bytes;
}

export const baselineBinary = (): Uint8Array<ArrayBuffer> => fromHex(baseline);

/**
 * The quicker kernels, if the engine has relaxed SIMD. Validating compiles nothing, so neither a
 * Content Security Policy nor workerd objects to it.
 */
export function relaxedBinary(): Uint8Array<ArrayBuffer> | undefined {
  const binary = fromHex(relaxed);
  return WebAssembly.validate(binary) ? binary : undefined;
}
