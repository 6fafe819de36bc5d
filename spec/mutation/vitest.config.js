import base from '../../vitest.config.js';

// Tests of the built package cannot see a mutant.
const include = [
  'spec/{specification,encoding,backends,presets,integer,radix,base85,id,stream}/*.spec.js',
];

export default { ...base, test: { ...base.test, include } };
