import { expandIgnoreCase, type SpecificationData } from '../core/alphabet/data.js';
import type { CheckedSymbols } from '../core/alphabet/literal.js';
import { tabulateRoles, type Roles } from '../core/alphabet/roles.js';
import { compile } from '../core/alphabet/rules.js';
import type { Bytes, Text } from '../core/arguments.js';
import { createMiniCodec, type MiniCodec } from './codec.js';
import { decodeBits } from './decode.js';
import { encodeBits } from './encode.js';

/** A compiled specification. */
export type Encoding = MiniCodec;

/** An encoding whose data is known to be valid. Its table is built on first use. */
export function createEncoding(data: SpecificationData): Encoding {
  const { symbols, padding, ignore = '', wrap, translate } = data;
  let roles: Roles | undefined;
  function decode(text: Text): Bytes {
    const separator = wrap?.width ? wrap.separator : '';
    roles ??= tabulateRoles(symbols, ignore + separator, translate, padding ?? '');
    return decodeBits(data, roles, text);
  }
  return createMiniCodec({}, data, (bytes) => encodeBits(data, bytes), decode);
}

/**
 * Compiles a specification. A literal `symbols` with a wrong count or a repeated character is a
 * TypeScript error.
 *
 * @throws {SpecificationError} if the specification breaks a rule.
 */
export function defineEncoding<Symbols extends string>(
  data: SpecificationData & { symbols: Symbols & CheckedSymbols<Symbols> },
): Encoding;
export function defineEncoding(data: Partial<SpecificationData> = {}): Encoding {
  const stated = expandIgnoreCase(data);
  compile(stated);
  return createEncoding(stated);
}
