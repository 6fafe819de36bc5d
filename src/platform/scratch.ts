// Memory that outlives a call. All of it is listed here, so that it can be overwritten.

import { once } from './self-test.js';

const wipes: (() => void)[] = [];

/** Has `clearScratch` call `wipe`. */
export function onClear(wipe: () => void): void {
  wipes.push(wipe);
}

interface Fillable {
  fill(value: number): unknown;
}

/** Has `clearScratch` fill `list` with zeros. */
export function clearable<List extends Fillable>(list: List): List {
  onClear(() => list.fill(0));
  return list;
}

/** Bytes that are made on first use, and that `clearScratch` overwrites. */
export const scratchBytes = (size: number): (() => Uint8Array<ArrayBuffer>) =>
  once(() => clearable(new Uint8Array(size)));

/** Gives one reused array for each length, which `clearScratch` overwrites. */
export function scratchByLength<List extends Fillable>(
  create: (length: number) => List,
): (length: number) => List {
  const lists: List[] = [];
  return (length) => (lists[length] ??= clearable(create(length)));
}

export const SCRATCH_SIZE = 131072;

/**
 * For bytes that are needed only until the current call ends. Nothing in it may be shown to user
 * code, or be held while user code runs.
 */
export const scratch = /* @__PURE__ */ scratchBytes(SCRATCH_SIZE);

/**
 * Overwrites all memory in which the library may still hold earlier input, output or random bytes.
 * Open streams are not touched, and go on working. Call it after handling a secret, and after a
 * virtual machine is restored.
 *
 * @example
 * const key = HEX.decode('5ec2e7');
 * clearScratch();
 * key; // => Uint8Array.of(0x5e, 0xc2, 0xe7)
 */
export function clearScratch(): void {
  for (const wipe of wipes) wipe();
}
