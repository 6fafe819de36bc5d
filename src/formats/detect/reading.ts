import type { Bytes } from '../../core/arguments.js';

/** One way to read a text, as `detect` lists it. */
export interface Reading {
  /** The name of the export that reads it. For a TypeID it is `defineTypeId`. */
  name: string;
  /** What that gives. For bech32 whose data is not whole bytes, these are its words. */
  bytes: Bytes;
}

/** A reading, with all that the command and the playground say of it. */
export interface RankedReading extends Reading {
  /** An envelope's label, a TypeID's prefix, or which part of a JWT this is. */
  label?: string;
  areWords?: boolean;
  /** The time that an ID holds. */
  time?: Date;
  cost: number;
}

/** The cost of a reading with a checksum or a frame, which no other text has by chance. */
export const CERTAIN = 0;

/** Readings of one cost keep their order, though not every runtime's sort is stable. */
export const likeliestFirst = (readings: RankedReading[]): RankedReading[] =>
  readings
    .map((reading, order) => ({ reading, order }))
    .sort((a, b) => a.reading.cost - b.reading.cost || a.order - b.order)
    .map(({ reading }) => reading);
