import { binary, MIRROR } from 'virtual:kernels';
import { toCodes } from '../../specification/alphabet.js';

export const kernelModule = (): WebAssembly.Module =>
  new WebAssembly.Module(toCodes(binary).map((code) => MIRROR - code));
