import { gzipSync } from 'node:zlib';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import { inProject } from '../support/declarations.js';
import { presetsOf } from '../support/values.js';

const LIMITS_IN_KIB = [
  ['index', 15],
  ['browser', 15],
  ['lite', 11],
  ['lite-browser', 11],
];

const BUNDLERS = {
  async esbuild(contents) {
    const stdin = { contents, resolveDir: inProject('') };
    const options = { stdin, bundle: true, minify: true, format: 'esm', write: false };
    return (await build(options)).outputFiles[0].text;
  },
  async rollup(contents) {
    const entry = {
      resolveId: (id) => (id === 'entry' ? id : null),
      load: (id) => (id === 'entry' ? contents : null),
    };
    const { output } = await (await rollup({ input: 'entry', plugins: [entry] })).generate({});
    return (await transform(output[0].code, { minify: true, format: 'esm' })).code;
  },
};

describe.each(Object.entries(BUNDLERS))('bundled by %s', (_, bundle) => {
  describe.each(LIMITS_IN_KIB)('from dist/%s.js', (file, limit) => {
    const only = (name) =>
      bundle(`export { ${name} } from ${JSON.stringify(inProject(`dist/${file}.js`))};`);

    test(`each preset is at most ${limit} KiB gzipped`, async () => {
      const sizes = [];
      for (const [name] of presetsOf(library))
        sizes.push([name, gzipSync(await only(name)).length]);
      expect(sizes.length).toBeGreaterThanOrEqual(26);
      expect(sizes.filter(([, size]) => size > limit * 1024)).toEqual([]);
    });

    test('a preset brings no other preset, and no integers, IDs, streams or envelopes', async () => {
      const [one, all] = [await only('HEX'), await only(Object.keys(library))];
      for (const trace of [
        'ybndrfg8',
        'BigInt',
        'maxLength',
        '~standard',
        '~>',
        'TransformStream',
        'SHA2',
        'the prefix',
        'qpzry9x8',
        'decodeAll',
        'US-ASCII',
        'base58btc',
      ]) {
        expect([trace, one.includes(trace), all.includes(trace)]).toEqual([trace, false, true]);
      }
    });
  });
});
