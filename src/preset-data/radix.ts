import type { SpecificationData } from '../rules/data.js';
import { eitherCase } from '../rules/either-case.js';

export const BASE36: SpecificationData = /* @__PURE__ */ eitherCase({
  symbols: '0123456789abcdefghijklmnopqrstuvwxyz',
});

export const BASE58: SpecificationData = {
  symbols: '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
};

export const BASE58_FLICKR: SpecificationData = {
  symbols: '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ',
};

export const BASE58_RIPPLE: SpecificationData = {
  symbols: 'rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz',
};

export const BASE62: SpecificationData = {
  symbols: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz',
};

export const BASE62_LOWER_FIRST: SpecificationData = {
  symbols: '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ',
};
