// Takes the place of buffer.ts where `Buffer` is at best a polyfill, so that its code is left out.

import type { BufferMethods } from './buffer.js';

export const bufferMethods: BufferMethods | undefined = undefined;

export const isNode = (): boolean => false;
