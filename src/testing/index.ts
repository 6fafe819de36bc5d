export { ids, integers, type IntegerConstraints } from './integers.js';
export type { RunOptions } from './run.js';
export { specifications, type SpecificationConstraints } from './specifications.js';
export { encodedTexts, invalidTexts } from './texts.js';
export { VerificationError } from './verify-error.js';
export {
  verifyIntegerCodec,
  type IntegerCodecLike,
  type VerifyIntegerOptions,
} from './verify-integers.js';
export { verifyCodec, type VerifyOptions } from './verify.js';
