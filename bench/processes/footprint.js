import { MiB } from '../measure.js';
import { inChild } from './child.js';

const SIZE = 64 * MiB;

function firstCall({ BASE32, importMs }) {
  const start = performance.now();
  BASE32.decode(BASE32.encode(new Uint8Array(32)));
  return [importMs, performance.now() - start];
}

/** The buffers that one call allocates and the heap that it keeps, beyond its result. */
function overhead(library, name, method, size) {
  const encoding = library[name];
  const bytes = new Uint8Array(size).fill(7);
  const ascii = new Uint8Array(encoding.encodeLength(size));
  encoding.encodeInto(bytes, ascii);
  const text = Buffer.from(ascii.buffer).toString('latin1');
  const call = () =>
    method.startsWith('encode') ? encoding[method](bytes, ascii) : encoding[method](text, bytes);
  const results = [call(), call()];
  globalThis.gc();
  const before = process.memoryUsage();
  results.push(call());
  const { external } = process.memoryUsage();
  globalThis.gc();
  const { heapUsed } = process.memoryUsage();
  return external - before.external + heapUsed - before.heapUsed - (results[2].length ?? 0);
}

export function* footprint() {
  const starts = Array.from({ length: 9 }, () => inChild(firstCall, []));
  const [load, call] = [0, 1].map((i) => Math.min(...starts.map((run) => run[i])).toFixed(1));
  yield { title: 'import, then a first round trip', finding: `${load} ms + ${call} ms` };

  for (const name of ['BASE64', 'BASE64_MIME', 'BASE32']) {
    for (const method of ['encode', 'decode', 'encodeInto', 'decodeInto']) {
      const extra = inChild(overhead, [name, method, SIZE]);
      // A call that allocates may hold one copy of its result. Base32's text is the longest.
      const allowed = method.endsWith('Into') ? MiB : MiB + SIZE * (method === 'encode' ? 1.6 : 1);
      yield {
        title: `${name}.${method}, 64 MiB`,
        finding: `${Math.max(0, Math.round(extra / 1024))} KiB beyond input and result`,
        missed: extra > allowed,
      };
    }
  }
}
