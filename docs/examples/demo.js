// Defines an alphabet, and takes a file through it and back: npm run demo -- [FILE]
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineEncoding, getBackends } from 'data-encoding';

const KEYBOARD = defineEncoding({ symbols: 'qwertyuiopasdfghjklzxcvbnm234567', padding: '.' });

function megabytesPerSecond(byteCount, action) {
  let best = Infinity;
  const repeats = Math.min(Math.ceil(2e6 / byteCount), 2000);
  for (const deadline = performance.now() + 300; performance.now() < deadline;) {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) action();
    best = Math.min(best, (performance.now() - start) / repeats);
  }
  return `${Math.round(byteCount / best / 1000).toLocaleString('en')} MB/s`;
}

function show(name, bytes) {
  const text = KEYBOARD.encode(bytes);
  const same = bytes.equals(KEYBOARD.decode(text));
  const output = new Uint8Array(text.length);
  const speed = (action) => megabytesPerSecond(bytes.length, action);
  console.log(`alphabet    ${JSON.stringify(KEYBOARD.specification())}
file        ${name}, ${bytes.length} bytes
text        ${text.slice(0, 64)}${text.length > 64 ? '…' : ''} (${text.length} characters)
round trip  ${same ? 'the same bytes' : 'DIFFERENT BYTES'}
back end    ${getBackends().simd ? 'WebAssembly SIMD' : 'plain JavaScript'}
encode      ${speed(() => KEYBOARD.encode(bytes))} (encodeInto: ${speed(() => KEYBOARD.encodeInto(bytes, output))})
decode      ${speed(() => KEYBOARD.decode(text))} (decodeInto: ${speed(() => KEYBOARD.decodeInto(text, output))})`);
  return same;
}

const [name] = process.argv.slice(2);
// npm runs scripts from the project's root, and says where it was called from.
const path = name
  ? resolve(process.env.INIT_CWD ?? '', name)
  : new URL('../../package-lock.json', import.meta.url);
try {
  process.exitCode = show(name ?? 'package-lock.json', readFileSync(path)) ? 0 : 1;
} catch (error) {
  console.error(`demo: ${error.message}`);
  process.exitCode = 1;
}
