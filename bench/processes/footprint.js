import { MiB } from '../measure.js';
import { inChild } from './child.js';

const SIZE = 64 * MiB;

function firstCall({ BASE32, importMs }) {
  const start = performance.now();
  BASE32.decode(BASE32.encode(new Uint8Array(32)));
  return [importMs, performance.now() - start];
}

/** How much one call allocates beyond its result, counted with garbage collection held off. */
async function overhead(library, name, method, size) {
  const { GCProfiler } = await import('node:v8');
  const encoding = library[name];
  const bytes = new Uint8Array(size).fill(7);
  const ascii = new Uint8Array(encoding.encodeLength(size));
  encoding.encodeInto(bytes, ascii);
  const text = Buffer.from(ascii.buffer).toString('latin1');
  const call = () =>
    method.startsWith('encode') ? encoding[method](bytes, ascii) : encoding[method](text, bytes);
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().external;
  const results = [call(), call()];
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = used();
  results.push(call());
  const grown = used() - before - (results[2].length ?? 0);
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) =>
        beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return freed.reduce((sum, bytes) => sum + Math.max(bytes, 0), grown);
}

export function* footprint() {
  const starts = Array.from({ length: 9 }, () => inChild(firstCall, []));
  const [load, call] = [0, 1].map((i) => Math.min(...starts.map((run) => run[i])).toFixed(1));
  yield { title: 'import, then a first round trip', finding: `${load} ms + ${call} ms` };

  const flags = ['--min-semi-space-size=512', '--max-semi-space-size=512'];
  for (const name of ['BASE64', 'BASE64_MIME', 'BASE32']) {
    for (const method of ['encode', 'decode', 'encodeInto', 'decodeInto']) {
      const extra = inChild(overhead, [name, method, SIZE], { flags });
      yield {
        title: `${name}.${method}, 64 MiB`,
        finding: `${Math.max(0, Math.round(extra / 1024))} KiB beyond input and result`,
        missed: extra > MiB,
      };
    }
  }
}
