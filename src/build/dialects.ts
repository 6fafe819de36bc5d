import type { Dialect } from '../base85-base45/dialect.js';
import { defineGroups } from '../base85-base45/group-format.js';
import type { ByteCodec } from '../codec/types.js';
import { BACKENDS } from './backends.js';

/** A base85 or base45 whose lines this build's kernels wrap. */
export const defineDialect = (dialect: Dialect): ByteCodec => defineGroups(dialect, BACKENDS);
