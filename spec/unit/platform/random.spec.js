import { expect, test } from 'vitest';
import { loadInRealm } from '../../support/realm.js';

/** A realm whose random bytes count upwards, so that each shows where it came from. */
function load(process) {
  let next = 0;
  const sizes = [];
  const crypto = {
    getRandomValues(bytes) {
      sizes.push(bytes.length);
      for (let i = 0; i < bytes.length; i++) bytes[i] = next++ % 251;
    },
  };
  const { library } = loadInRealm('lite', '', { crypto, process, Buffer });
  const { random, toBytes } = library.defineId({ name: 'Id', bits: 24, encoding: library.HEX });
  return { ...library, crypto, sizes, draw: () => [...toBytes(random())] };
}

const node = (startupSnapshot) => ({
  versions: { node: '22.0.0' },
  getBuiltinModule: (name) => ({ v8: { startupSnapshot } })[name],
});

test('each random byte is given out once, in few calls', () => {
  const { draw, sizes } = load();
  const bytes = Array.from({ length: 2000 }, draw).flat();
  expect(bytes).toEqual(bytes.map((_, i) => i % 251));
  expect(sizes).toEqual([3, 4096, 4096]);
});

test.each([
  ['clearScratch', ({ clearScratch }) => clearScratch()],
  ['a change of source', ({ crypto }) => (crypto.getRandomValues = crypto.getRandomValues.bind())],
  ['a snapshot', (_, callbacks) => callbacks.forEach((callback) => callback())],
])('the pool is drawn anew after %s', (_, upset) => {
  const callbacks = [];
  const addSerializeCallback = (callback) => callbacks.push(callback);
  const loaded = load(node({ isBuildingSnapshot: () => true, addSerializeCallback }));
  loaded.draw();
  loaded.draw();
  upset(loaded, callbacks);
  expect(loaded.draw()).toEqual([4099, 4100, 4101].map((count) => count % 251));
});

test('a process that builds no snapshot is asked for nothing', () => {
  const callbacks = [];
  const addSerializeCallback = (callback) => callbacks.push(callback);
  const { draw, sizes } = load(node({ isBuildingSnapshot: () => false, addSerializeCallback }));
  Array.from({ length: 3 }, draw);
  expect([callbacks, sizes]).toEqual([[], [3, 4096]]);
});

test.each([
  [{ node: '20.0.0' }, [3, 3, 3]],
  [{ node: '20.0.0', bun: '1' }, [3, 4096]],
  [{ node: '20.0.0', deno: '2' }, [3, 4096]],
  [{}, [3, 4096]],
])('only a Node that cannot tell of a snapshot goes without a pool: %o', (versions, expected) => {
  const { draw, sizes } = load({ versions });
  Array.from({ length: 3 }, draw);
  expect(sizes).toEqual(expected);
});
