import { writeFileSync } from 'node:fs';
import { buildReference, REFERENCE } from './reference.js';

writeFileSync(REFERENCE, await buildReference());
