import { assignRoles, toCodes, type Roles } from '../specification/alphabet.js';

/** One kind of base85. */
export interface Dialect {
  symbols: string;
  /** Adobe's extras: `z` for a group of zeros, white space, and `<~` and `~>` around the text. */
  adobe: boolean;
}

/** A compiled dialect. */
export interface Base85Tables {
  adobe: boolean;
  roles: Roles;
  glyphs: Uint8Array;
  /** The two characters of each value below 85 ** 2, the first in the low byte. */
  pairs: Uint16Array;
}

const ADOBE_WHITE_SPACE = '\t\n\v\f\r ';

export function compileDialect(
  { symbols, adobe }: Dialect,
  ignore = adobe ? ADOBE_WHITE_SPACE : '',
): Base85Tables {
  const glyphs = toCodes(symbols);
  const pairs = new Uint16Array(85 * 85).map(
    (_, pair) => glyphs[(pair / 85) | 0]! | (glyphs[pair % 85]! << 8),
  );
  return { adobe, roles: assignRoles(symbols, ignore), glyphs, pairs };
}

/** The character for a whole group of zeros. */
export const ZERO_GROUP = 0x7a;
