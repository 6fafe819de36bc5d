/** How an ID holds a time in its first bytes, and the counter of `next` in those that follow. */
export interface Timestamp {
  /** The bits of each of the time's bytes, and of each of the counter's, which are the low ones. */
  timeBits: number[];
  counterBits: number[];
  /** The milliseconds of tick 0, and those in a tick. */
  epoch: number;
  tick: number;
  isUuid: boolean;
}

export const ULID_TIME: Timestamp = {
  timeBits: [8, 8, 8, 8, 8, 8],
  counterBits: [8, 8, 8, 8, 8],
  epoch: 0,
  tick: 1,
  isUuid: false,
};

/** The counter goes round the version and the variant, and leaves the last 32 bits. */
export const UUID_TIME: Timestamp = {
  timeBits: [8, 8, 8, 8, 8, 8],
  counterBits: [4, 8, 6, 8, 8, 8],
  epoch: 0,
  tick: 1,
  isUuid: true,
};

/** Seconds since May 2014. */
export const KSUID_TIME: Timestamp = {
  timeBits: [8, 8, 8, 8],
  counterBits: [8, 8, 8, 8, 8],
  epoch: 1_400_000_000_000,
  tick: 1000,
  isUuid: false,
};

/** The number in the low `widths` bits of the bytes from `start`. */
export function readField(bytes: Uint8Array, start: number, widths: number[]): number {
  let value = 0;
  for (let i = 0; i < widths.length; i++) {
    const base = 1 << widths[i]!;
    value = value * base + (bytes[start + i]! & (base - 1));
  }
  return value;
}

/** Writes `value` there, and tells whether it fits. */
export function writeField(
  bytes: Uint8Array,
  start: number,
  widths: number[],
  value: number,
): boolean {
  let rest = value;
  for (let i = widths.length - 1; i >= 0; i--) {
    const base = 1 << widths[i]!;
    bytes[start + i] = rest & (base - 1);
    rest = Math.floor(rest / base);
  }
  return rest === 0;
}

export const toTicks = ({ epoch, tick }: Timestamp, milliseconds: number): number =>
  Math.floor((milliseconds - epoch) / tick);

/** Writes the time, and any version, over `bytes`. `subject` says whose time it is. */
export function stampTime(
  timestamp: Timestamp,
  bytes: Uint8Array,
  ticks: number,
  subject = 'the clock',
): void {
  if (!writeField(bytes, 0, timestamp.timeBits, ticks)) {
    throw new RangeError(`${subject} is outside the range of times that this ID holds`);
  }
  if (timestamp.isUuid) stampVersion7(bytes);
}

export function readTime({ timeBits, epoch, tick, isUuid }: Timestamp, bytes: Uint8Array): Date {
  if (isUuid && !isVersion7(bytes)) {
    throw new RangeError('the ID is not of version 7, so it holds no time');
  }
  return new Date(epoch + readField(bytes, 0, timeBits) * tick);
}

// RFC 9562's version and variant, which a UUID has among its bits.

function writeVersion(bytes: Uint8Array, version: number): void {
  bytes[6] = (version << 4) | (bytes[6]! & 0x0f);
  bytes[8] = 0x80 | (bytes[8]! & 0x3f);
}

export const stampVersion4 = (bytes: Uint8Array): void => writeVersion(bytes, 4);

const stampVersion7 = (bytes: Uint8Array): void => writeVersion(bytes, 7);

const isVersion7 = (bytes: Uint8Array): boolean => bytes[6]! >> 4 === 7 && bytes[8]! >> 6 === 2;
