// Small codecs of the kinds that people write, for testing the kit. `make()` gives the sound codec,
// and `make(bug)` its twin with one of `bugs`. A bug breaks the round trip unless it names a law.

import * as blocks from './blocks.js';
import * as compressors from './compressors.js';
import * as escapes from './escapes.js';
import * as radix from './radix.js';

export const ZOO = Object.entries({ ...blocks, ...compressors, ...escapes, ...radix }).map(
  ([name, { make, options = {}, bugs }]) => ({
    name,
    make,
    options,
    bugs: Object.entries(bugs).map(([bug, entry]) => {
      const [fault, law = 'round trip'] = [entry].flat();
      return { bug, fault, law };
    }),
  }),
);
