// The packages that ours replaces, for the benchmark and the differential tests. They are installed
// here, as a git install of the project downloads all of its own development dependencies.

export { default as base45 } from 'base45';
export { default as bs58check } from 'bs58check';
export * as nanoid6 from 'nanoid';
export { default as Sqids } from 'sqids';
export * as ulid from 'ulid';
export * as uuid from 'uuid';
export { uuidv7 } from 'uuidv7';
export * as nanoid5 from 'nanoid5';
