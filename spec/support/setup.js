import fc from 'fast-check';
import { countBackendCalls } from './probe.js';

// `SEED=7 npm test` tries other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 4648), numRuns: 200 });

countBackendCalls();
