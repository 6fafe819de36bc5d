// Binds the command to this process.

import { basename } from 'node:path';
import { setBackends } from '../index.js';
import { streamOf } from './io/descriptors.js';
import { run } from './run.js';

void run(process.argv.slice(2), {
  programName: basename(process.argv[1] ?? ''),
  env: process.env,
  stdin: streamOf(0),
  stdout: streamOf(1),
  stderr: streamOf(2),
  signals: process,
  raise: (signal) => process.kill(process.pid, signal),
  useSimd: (simd) => setBackends({ simd }),
}).then((status) => (process.exitCode = status));
