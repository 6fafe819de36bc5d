import { Fault } from '../errors/fault.js';
import { nameCharacter } from '../text/hints.js';
import type { Bytes } from '../codec/types.js';
import { formatOf } from '../bit-stream/encoding.js';
import { FOREIGN } from '../host/strings.js';
import { HEX } from '../presets/hex.js';
import { createIdType } from './create-id-type.js';
import type { Id } from './id-type.js';
import type { Spelling } from './spelling.js';
import { stampVersion4 } from './stamps.js';

const SHAPE = 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx';
const HYPHEN = 0x2d;

const hasHyphenAt = (index: number): boolean => SHAPE.charCodeAt(index) === HYPHEN;

function findFault(text: string): Fault {
  if (text.length !== SHAPE.length) {
    const hint = `expected ${SHAPE.length} characters, grouped 8-4-4-4-12, found ${text.length}`;
    return new Fault('length', Math.min(text.length, SHAPE.length), hint);
  }
  let at = 0;
  while ((hasHyphenAt(at) ? /-/ : /[\da-f]/i).test(text[at]!)) at++;
  const wanted = hasHyphenAt(at) ? 'a hyphen' : 'a hexadecimal digit';
  return new Fault('symbol', at, () => `expected ${wanted}, found ${nameCharacter(text, at)}`);
}

function spellAsUuid(): Spelling {
  const hex = formatOf(HEX);
  // Joining the five groups as a string would take longer than decoding them.
  const digits = new Uint8Array(32);

  function readGroups(text: string): Bytes | Fault | undefined {
    let count = 0;
    for (let i = 0; i < SHAPE.length; i++) {
      const code = text.charCodeAt(i);
      if (!hasHyphenAt(i)) digits[count++] = Math.min(code, FOREIGN);
      else if (code !== HYPHEN) return undefined;
    }
    return hex.decode(digits, false);
  }

  return {
    write(bytes) {
      const text = hex.encode(bytes);
      const middle = `${text.slice(8, 12)}-${text.slice(12, 16)}-${text.slice(16, 20)}`;
      return `${text.slice(0, 8)}-${middle}-${text.slice(20)}`;
    },
    read(text) {
      const bytes = text.length === SHAPE.length ? readGroups(text) : undefined;
      return bytes && !(bytes instanceof Fault) ? bytes : findFault(text);
    },
    isWritten: (text) => /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/.test(text),
  };
}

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
  encoding: HEX,
  spell: spellAsUuid,
  stamp: stampVersion4,
});
export type Uuid = Id<'Uuid'>;
