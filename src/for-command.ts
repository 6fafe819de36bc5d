// All that the command uses of the library beside its public API. None of it is published.

export { dialectOf } from './base85-base45/group-format.js';
export { defineDialect } from './build/dialects.js';
export { quote } from './codec/envelope.js';
export type { Sink } from './codec/output.js';
export { CERTAIN, rankReadings, type RankedReading } from './detect/detect.js';
export { attempt } from './host/trust.js';
export { blockDecoder, blockEncoder, type BlockDecoder } from './stream/sinks.js';
export { DUMP_HINT, hasOffsets, startsAsDump } from './text/dump.js';
export { explainFrame, FRAME_START } from './text/hints.js';
export { findLostPlus, LOST_PLUS } from './text/lost-plus.js';

// The presets by family, since to list the whole API would load all of it.
export * as base32Presets from './presets/base32.js';
export * as base64Presets from './presets/base64.js';
export * as groupPresets from './base85-base45/presets.js';
export * as hexPresets from './presets/hex.js';
export * as radixPresets from './radix/presets.js';
