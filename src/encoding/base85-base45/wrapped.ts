import type { ByteCodec } from '../../core/codec/types.js';
import { BACKENDS } from '../backends/available.js';
import { defineGroups, type Dialect } from './format.js';

/** A base85 or base45 whose lines this build's kernels wrap. */
export const defineDialect = (dialect: Dialect): ByteCodec => defineGroups(dialect, BACKENDS);
