// 0, -1, 1, -2 as 0, 1, 2, 3, so that a small negative number is a small number.

export const toZigzag = (value: bigint): bigint => (value < 0n ? ~(value << 1n) : value << 1n);

export const fromZigzag = (value: bigint): bigint => (value & 1n ? ~(value >> 1n) : value >> 1n);
