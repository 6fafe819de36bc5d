export { specifications, type SpecificationConstraints } from './specifications.js';
export { encodedTexts, invalidTexts } from './texts.js';
export { VerificationError, verifyCodec, type VerifyOptions } from './verify.js';
