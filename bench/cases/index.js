// The topics that run inside any engine. Each yields rows for the report.

export { encodings, sizes } from './encodings.js';
export { integers } from './integers.js';
export { streams } from './streams.js';
