// What outlives a call must not keep its input alive.

import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { inProject } from '../support/declarations.js';

/** Runs in a process with `gc`. Gives the cases whose results keep their inputs. */
function findKeepers(library, marker) {
  const SIZE = 200_000;
  const { BASE64, createDecoder, HEX, PEM } = library;
  const flat = (text) => Buffer.from(text, 'latin1').latin1Slice();
  function caught(action, text) {
    try {
      return action(text);
    } catch (error) {
      return error;
    }
  }
  const open = (codec) => (text) => {
    const decoder = createDecoder(codec);
    decoder.update(text);
    return decoder;
  };
  const failed = (codec) => (text) => {
    const decoder = createDecoder(codec);
    return [decoder, caught(decoder.update, text), caught(decoder.final)];
  };
  const cases = [
    ['an open decoder', open(BASE64), '', ''],
    ['an open decoder behind a prefix', open(library.HEX_0X), '0x', ''],
    ['a failed decoder', failed(BASE64), '', '*AAA'],
    ['a failed decoder of a whole value', failed(library.HEX_COLON), '', '*'],
    ['decodeText', HEX.decodeText, '', ''],
    ['IntegerCodec', new library.IntegerCodec(HEX).decode, '', '**'],
    ['a mistyped bech32', (text) => library.BECH32.decode(text, { limit: Infinity }), 'A1', ''],
    ['PEM', PEM.decode, `${marker}\n`, '*\n-----END A LONG ENOUGH LABEL-----'],
    [
      'a PEM header',
      PEM.decode,
      `${marker}\nA-Long-Header-Name: `,
      '\n-----END A LONG ENOUGH LABEL-----',
    ],
    ['DATA_URL', library.DATA_URL.decode, 'data:;base64,', '*AAA'],
    ...Object.entries(library).flatMap(([name, { decode, parse = decode }]) =>
      parse ? [[name, parse, '', '\x7fAAAAAAA']] : [],
    ),
  ];
  const used = () => (globalThis.gc(), process.memoryUsage());
  const run = ([, action, head, tail]) => caught(action, flat(head + 'A'.repeat(SIZE) + tail));
  cases.forEach(run);
  const kept = [];
  let before = used().heapUsed;
  const keepers = cases.filter((one) => {
    kept.push(run(one), run(one), run(one), run(one));
    const grown = -before + (before = used().heapUsed);
    return grown > SIZE * 2.5;
  });
  return { keepers: keepers.map(([name]) => name), errors: kept.filter((one) => one.kind).length };
}

test('a kept error and a kept decoder hold none of a long input', () => {
  const script = `console.log(JSON.stringify((${findKeepers})(require('data-encoding'), '-----BEGIN A LONG ENOUGH LABEL-----')))`;
  // A compiler that works in the background would hold the inputs that it has seen, for a moment.
  const flags = ['--expose-gc', '--no-concurrent-recompilation'];
  const output = execFileSync(process.execPath, [...flags, '-e', script], { cwd: inProject('') });
  const { keepers, errors } = JSON.parse(output);
  expect(keepers).toEqual([]);
  expect(errors).toBeGreaterThan(200);
});

test('after final and clearScratch, no part of the input is in the heap', () => {
  const script = `const { BASE58, BASE64, HEX_0X, clearScratch, createDecoder } = require('data-encoding');
    const secret = () => Buffer.from(Array.from({ length: 90 }, (_, i) => i * 7 + 3));
    const codecs = [BASE64, HEX_0X, BASE58];
    const open = () => codecs.map((codec) => {
      const decoder = createDecoder(codec);
      decoder.update(codec.encode(secret()));
      return decoder;
    });
    async function count() {
      clearScratch();
      const heap = await require('node:stream/consumers').buffer(require('node:v8').getHeapSnapshot());
      return codecs.filter((codec) => heap.includes(codec.encode(secret()).slice(4, 16))).length;
    }
    const decoders = (globalThis.decoders = open());
    for (const decoder of process.argv[1] === 'final' ? decoders : []) decoder.final();
    count().then((found) => console.log(String(found)));`;
  const found = (step) =>
    `${execFileSync(process.execPath, ['-e', script, step], { cwd: inProject('') })}`;
  expect([found('open'), found('final')]).toEqual(['3\n', '0\n']);
});
