// The map of the workspace. The kernels' compiler reads this file too, so it holds only numbers.

/** The most characters handled at once. A string this long is still a small object in V8. */
export const WINDOW = 122880;

// One encoding's tables for the kernels, in vectors of 16 bytes.
export const SYMBOLS = 0;
export const GATHER = 64;
export const FIRST_SHIFT = 80;
export const SECOND_SHIFT = 96;
export const PAIR_WEIGHT = 112;
export const SCATTER = 128;
export const ROLES = 160;
export const SEPARATOR = 416;

/** Where a decoding back end leaves the address just after its last block, as 32 bits. */
export const STOP = 8000;

// Three areas of one window each, with slack for vectors that run past their end.
export const INPUT = 8192;
export const STAGE = 132000;
export const OUTPUT = 256000;

/** Six pages of WebAssembly memory. */
export const WORKSPACE_SIZE = 393216;
