import { spawnSync } from 'node:child_process';
import { CLI, inChild, MAX_COMMAND_MIB, PRINT_PEAK } from './child.js';

const CAPS = { flags: ['--max-old-space-size=512'], timeout: 60_000 };
const MAX_PEAK_MIB = 768;

/** Ten times the input may cost this many times as much. Quadratic would be 100. */
const LINEAR = 25;
const SUBQUADRATIC = 50;

/** Each shape has its usual size, what must come of it, and a function that prepares the call. */
// prettier-ignore
const SHAPES = [
  ['only ignored characters', 4e6, 'ok', ({ BASE64_MIME }, n, text) => [BASE64_MIME.decode, text('\n', n)]],
  ['ignored between all symbols', 4e6, 'ok', ({ BASE64_MIME }, n, text) => [BASE64_MIME.decode, text('A\n', n / 2)]],
  ['one block spread over it all', 4e6, 'ok', ({ BASE64_MIME }, n, text) => [BASE64_MIME.decode, text('A' + '\n'.repeat(n / 4), 4)]],
  ['only padding', 4e6, 'padding', ({ BASE64 }, n, text) => [BASE64.decode, text('=', n)]],
  ['endless padded blocks', 4e6, 'ok', ({ BASE64 }, n, text) => [BASE64.decode, text('Zg==', n / 4)]],
  ['an error in the last byte', 4e6, 'symbol', ({ BASE32 }, n, text) => [BASE32.decode, text('A'.repeat(n - 1) + '*', 1)]],
  ['wrap width 1', 3e6, 'ok', ({ BASE64 }, n) => [(output) => BASE64.specification().wrap(1, '\n').encoding().encodeInto(output.subarray(0, n), output), new Uint8Array(n * 3)]],
  ['ASCII85, only z', 1e6, 'ok', ({ ASCII85 }, n, text) => [ASCII85.decode, text('z', n)]],
  ['base58, leading zeros', 1e6, 'ok', ({ BASE58, Radix }, n, text) => [Radix.from(BASE58, { maxLength: Infinity }).decode, text('1', n)]],
  ['base58, past maxLength', 1e6, 'length', ({ BASE58 }, n, text) => [BASE58.decode, text('z', n)]],
  ['base58, limit raised, encode', 1e5, 'ok', ({ BASE58, Radix }, n) => [Radix.from(BASE58, { maxLength: n }).encode, new Uint8Array(n).fill(201)], SUBQUADRATIC],
  ['base58, limit raised, decode', 1e5, 'ok', ({ BASE58, Radix }, n, text) => [Radix.from(BASE58, { maxLength: n }).decode, text('z', n)], SUBQUADRATIC],
  ['PEM, only dashes', 4e6, 'length', ({ PEM }, n, text) => [PEM.decode, text('-', n)]],
  ['PEM, only BEGIN lines', 4e6, 'length', ({ PEM }, n, text) => [PEM.decodeAll, text('-----BEGIN A-----\n', n / 18)]],
  ['PEM, BEGINs on one line', 4e6, 'length', ({ PEM }, n, text) => [PEM.decode, text('x-----BEGIN ', n / 12)]],
  ['PEM, an endless label', 4e6, 'length', ({ PEM }, n, text) => [PEM.decode, text('-----BEGIN ' + 'A-'.repeat(n / 2), 1)]],
  ['PEM, cut blocks on one line', 1e6, 'length', ({ PEM }, n, text) => [PEM.decode, text('x -----BEGIN A----- MIIB... (cut)', n / 33)]],
  ['PEM, mentions on one line', 4e5, 'length', ({ PEM }, n, text) => [PEM.decode, text('see -----BEGIN A----- to -----END A----- ', n / 41)]],
  ['PEM, uneven spaces', 1e6, 'symbol', ({ PEM }, n, text) => [PEM.decode, text('-----BEGIN A-----\n' + 'A AAA \n'.repeat(n / 8) + '-----END A-----', 1)]],
  ['PEM, one uneven line', 1e6, 'ok', ({ PEM }, n, text) => [PEM.decode, text('-----BEGIN A-----\n' + ' AAAA\n'.repeat(n / 6) + ' AAAAAAAA\n-----END A-----', 1)]],
  ['PEM, empty blocks', 1e6, 'ok', ({ PEM }, n, text) => [PEM.decodeAll, text('-----BEGIN A-----\n-----END A-----\n', n / 34)]],
  ['data URL, percent signs', 4e6, 'ok', ({ DATA_URL }, n, text) => [DATA_URL.decode, text('data:,' + '%'.repeat(n), 1)]],
  ['data URL, an error after escapes', 1e6, 'symbol', ({ DATA_URL }, n, text) => [DATA_URL.decode, text('data:;base64,' + '%41'.repeat(n / 4) + '****', 1)]],
  ['data URL, only parameters', 1e6, 'ok', ({ DATA_URL }, n, text) => [DATA_URL.decode, text('data:a/b' + '; a="'.repeat(n / 5) + ',', 1)]],
  ['data URL, spaces in the type', 4e6, 'ok', ({ DATA_URL }, n, text) => [DATA_URL.decode, text('data:a/b;' + ' '.repeat(n) + 'x,', 1)]],
  ['data URL, a list without an end', 1e6, 'ok', ({ DATA_URL }, n, text) => [DATA_URL.decode, text('data:a/b;c=d,' + ';    '.repeat(n / 5), 1)]],
  ['data URL, controls in the type', 4e5, 'ok', ({ DATA_URL }, n, text) => [DATA_URL.decode, text('data:' + '\x01'.repeat(n) + ',', 1)]],
  ['bech32, limit raised, mistyped', 1e6, 'checksum', ({ BECH32 }, n, text) => [(input) => BECH32.decode(input, { limit: Infinity }), text('a1' + 'q'.repeat(n), 1)]],
  ['detect, only dashes', 1e6, 'ok', ({ detect }, n, text) => [detect, text('-', n)]],
  ['detect, only BEGIN lines', 1e6, 'ok', ({ detect }, n, text) => [detect, text('-----BEGIN A-----\n', n / 18)]],
  ['detect, percent signs', 1e6, 'ok', ({ detect }, n, text) => [detect, text('data:,' + '%'.repeat(n), 1)]],
  ['detect, valid in nearly all', 1e6, 'ok', ({ detect }, n, text) => [detect, text('2Aa3', n / 4)]],
  ['detect, spaced hex', 1e6, 'ok', ({ detect }, n, text) => [detect, text('2a ', n / 3)]],
  ['HEX_COLON, a last colon', 3e6, 'length', ({ HEX_COLON }, n, text) => [HEX_COLON.decode, text('2a:', n / 3)]],
  ['BASE64_MIME, endless spaces', 1e6, 'symbol', ({ BASE64_MIME }, n, text) => [BASE64_MIME.decode, text('AAAA' + ' '.repeat(n), 1)]],
  ['a huge varint, encode', 1e6, 'ok', ({ HEX, IntegerCodec }, n) => [new IntegerCodec(HEX, { layout: 'varint' }).encode, (1n << BigInt(n * 7)) - 1n]],
  ['a huge varint, decode', 1e6, 'ok', ({ HEX, IntegerCodec }, n, text) => [new IntegerCodec(HEX, { layout: 'varint' }).decode, text('ff'.repeat(n) + '01', 1)]],
  ['very many varints', 1e5, 'ok', ({ HEX, IntegerCodec }, n, text) => [new IntegerCodec(HEX, { layout: 'varint' }).decodeAll, text('ac02', n)]],
  ['a huge width', 1e9, 'RangeError', ({ BASE62 }, width) => [(value) => BASE62.encodeInteger(value, { width }), 1]],
  ['huge bits, Radix', 1e9, 'ok', ({ BASE62 }, bits) => [(text) => BASE62.decodeInteger(text, { bits }), 'z']],
  ['huge bits, IntegerCodec', 1e7, 'ok', ({ HEX, IntegerCodec }, bits) => [new IntegerCodec(HEX, { bits, signed: true }).encode, -1]],
  ['bits past the limit', 1e9, 'RangeError', ({ HEX, IntegerCodec }, bits) => [() => new IntegerCodec(HEX, { bits })]],
];

function measure(library, prepare, size) {
  const text = (unit, count) => Buffer.from(unit.repeat(count), 'latin1').toString('latin1');
  const [call, input] = (0, eval)(prepare)(library, size, text);
  let outcome = 'ok';
  let ms = Infinity;
  for (let run = 0; run < 3; run++) {
    const start = performance.now();
    try {
      call(input);
    } catch (error) {
      outcome = error.kind ?? error.name;
    }
    ms = Math.min(ms, performance.now() - start);
  }
  return { outcome, ms, peak: process.resourceUsage().maxRSS / 1024 };
}

const LOG_LINE = '{"pem": "-----BEGIN CERTIFICATE----- MIIB... (cut)"}, ';

/** What the command must refuse within a second, in the memory that it takes for any input. */
const SLOW_INPUTS = [
  ['decode pem', '10,000 cut blocks on a line', () => LOG_LINE.padEnd(100).repeat(10_000)],
  ['id decode', 'a line of 135 MB', () => Buffer.alloc(135e6, 'A')],
  ['int decode base58', 'a line of 135 MB', () => Buffer.alloc(135e6, 'z')],
  ['id encode', 'ten million digits', () => Buffer.alloc(1e7, '7')],
  ['int encode hex --bits 64', 'ten million digits', () => Buffer.alloc(1e7, '7')],
  ['int encode base62 --bits 64', 'ten million digits', () => Buffer.alloc(1e7, '7')],
];

function* refusals() {
  for (const [args, shape, input] of SLOW_INPUTS) {
    const options = { input: input(), encoding: 'utf8', timeout: CAPS.timeout };
    const start = performance.now();
    const { status, stderr } = spawnSync(
      process.execPath,
      ['--import', PRINT_PEAK, CLI, ...args.split(' ')],
      options,
    );
    const ms = performance.now() - start;
    const peak = stderr.trim().split('\n').at(-1) / 1024;
    yield {
      title: `${args}, ${shape}`,
      finding: `refused in ${Math.round(ms)} ms, peak ${Math.round(peak)} MiB`,
      missed: status !== 1 || ms > 1000 || !(peak <= MAX_COMMAND_MIB),
    };
  }
}

export function* hostile() {
  yield* refusals();
  for (const [title, size, outcome, prepare, growth = LINEAR] of SHAPES) {
    const [usual, large] = [size, size * 10].map((n) => inChild(measure, [`${prepare}`, n], CAPS));
    if (!usual || !large) {
      yield { title, finding: 'ran out of time or memory', missed: true };
      continue;
    }
    yield {
      title: `${title}, n = ${size.toExponential()}`,
      finding: `${large.outcome}: ${usual.ms.toFixed(1)} ms, ${large.ms.toFixed(1)} ms at 10n, peak ${Math.round(large.peak)} MiB`,
      // Below a millisecond, the time is mostly noise.
      missed:
        usual.outcome !== outcome ||
        large.outcome !== outcome ||
        large.ms > Math.max(usual.ms, 1) * growth ||
        large.peak > MAX_PEAK_MIB,
    };
  }
}
