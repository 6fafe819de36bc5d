import { createIdType } from './create-id-type.js';
import type { Id } from './id-type.js';
import { PLAIN_HEX } from './plain-hex.js';
import { stampVersion4 } from './stamps.js';
import { spellAsUuid } from './uuid-spelling.js';

/**
 * RFC 9562's UUIDs, written in lower case. `parse` takes either case and any version, and `random`
 * gives version 4.
 *
 * @example
 * Uuid.from(255); // => '00000000-0000-0000-0000-0000000000ff'
 */
export const Uuid = /* @__PURE__ */ createIdType({
  name: 'Uuid',
  bits: 128,
  prefix: '',
  encoding: PLAIN_HEX,
  spell: spellAsUuid,
  stamp: stampVersion4,
});
export type Uuid = Id<'Uuid'>;
