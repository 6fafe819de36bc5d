import type { SpecificationData } from '../rules/data.js';
import { eitherCase } from '../rules/either-case.js';

const LOWER = '0123456789abcdef';
const UPPER = '0123456789ABCDEF';

export const HEXLOWER: SpecificationData = { symbols: LOWER };

export const HEXLOWER_PERMISSIVE: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: LOWER,
});

export const HEXUPPER: SpecificationData = { symbols: UPPER };

export const HEXUPPER_PERMISSIVE: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: UPPER,
});
