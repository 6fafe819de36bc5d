import { MiB } from '../measure.js';
import { ROOT } from '../releases.js';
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

/** The best of runs in turns, each in a new process. */
function* startUp(release) {
  const folders = Object.entries({ ours: ROOT, ...(release && { release }) });
  const runs = Array.from({ length: 21 }, () =>
    folders.map(([, folder]) => inChild(firstCall, [], { folder })),
  );
  const best = (part) =>
    Object.fromEntries(
      folders.map(([name], i) => [name, Math.min(...runs.map((run) => part(run[i]))) * 1e6]),
    );
  const parts = {
    'importing the package': ([load]) => load,
    'that and a first round trip': ([load, call]) => load + call,
  };
  for (const [title, part] of Object.entries(parts)) {
    const times = best(part);
    if (release) yield { title, times, ratio: times.release / times.ours, goals: [0.9, 1.5] };
    else yield { title, finding: `${(times.ours / 1e6).toFixed(1)} ms` };
  }
}

export function* footprint(release) {
  yield* startUp(release);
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
