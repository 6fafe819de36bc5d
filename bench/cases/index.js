// The topics that run inside any runtime. Each yields its cases.

export { calls } from './calls.js';
export { encodings, sizes } from './encodings.js';
export { envelopes } from './envelopes.js';
export { ids } from './ids.js';
export { integers } from './integers.js';
export { mini } from './mini.js';
export { recovered } from './recovered.js';
export { streams } from './streams.js';
export { long, short } from './short.js';
