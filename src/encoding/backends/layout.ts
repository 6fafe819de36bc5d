// The map of the workspace. The kernels' compiler reads this file too, so it holds only numbers.

/** The most characters handled at once. A string this long is still a small object in V8. */
export const WINDOW = 122880;

// One encoding's tables for the kernels, in vectors of 16 bytes. simd/vectors.ts fills them.
export const SYMBOLS = 0;
export const GATHER = 64;
export const FIRST_SHIFT = 80;
export const SECOND_SHIFT = 96;
export const SYMBOL_WEIGHTS = 112;
export const PAIR_WEIGHTS = 128;
export const SCATTER = 144;
export const SCATTER_ODD = 160;
export const NON_SYMBOLS = 176;
export const ROW_BITS = 192;
export const ROW_OFFSETS = 208;
export const ODD_SYMBOL = 224;
export const ODD_OFFSET = 240;
export const LOW_NIBBLE = 256;
export const LEADING_LANES = 272;
export const ROLES = 304;
export const CASE_BIT = 560;
export const FIRST_LETTER = 576;
export const VECTORS_SIZE = 592;

// How the decoding kernels find a symbol's value, quickest first.
export const BY_OFFSET = 0;
export const BY_OFFSET_BUT_ONE = 1;
export const BY_THREE_ROWS = 2;
export const BY_ROWS_FROM_3 = 3;
export const BY_ROWS_FROM_2 = 4;
export const BY_ALL_ROWS = 5;

export const SEPARATOR = 1024;

/** Where a decoding kernel leaves the count of bytes that it wrote, as 32 bits. */
export const WRITTEN = 8000;

// Three areas of one window each, with slack for vectors that run past their end.
export const INPUT = 8192;
export const STAGE = 132000;
export const OUTPUT = 256000;

/** Six pages of WebAssembly memory. */
export const WORKSPACE_SIZE = 393216;
