// All that the command and the playground use beside the public API. None of it is published.

export { dialectOf } from './encoding/base85-base45/format.js';
export { defineDialect } from './encoding/base85-base45/wrapped.js';
export { quote } from './core/codec/envelope.js';
export type { Sink } from './core/codec/output.js';
export { rankReadings } from './formats/detect/detect.js';
export { findNearMiss } from './formats/detect/near-miss.js';
export { rankPasted } from './formats/detect/pasted.js';
export { CERTAIN, type RankedReading } from './formats/detect/reading.js';
export { attempt } from './platform/self-test.js';
export { blockDecoder, blockEncoder, type BlockDecoder } from './core/streams/sinks.js';
export { formatHint, hintOf, translateHint, withHint, type Hint } from './core/hints/hint.js';
export { Fault } from './core/fault.js';
export { DUMP_HINT, hasOffsets, startsAsDump } from './core/hints/dump.js';
export { explainFrame, FRAME_START } from './core/hints/diagnose.js';
export { LOST_PLUS, LostPlusDetector } from './core/hints/lost-plus.js';

// The presets by family, since to list the whole API would load all of it.
export * as base32Presets from './presets/base32.js';
export * as base64Presets from './presets/base64.js';
export * as groupPresets from './presets/base85-base45.js';
export * as hexPresets from './presets/hex.js';
export * as radixPresets from './presets/base36-58-62.js';
