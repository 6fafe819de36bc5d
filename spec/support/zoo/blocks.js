// Codecs that go block by block.

import { BASE32, BASE45, BASE64_NOPAD, HEX } from '../../../src/index.js';
import { fromBase64, fromLatin1, HEX_PAIRS, refuse, toBase64, toLatin1 } from './parts.js';

export const hex = {
  options: { reference: HEX },
  bugs: {
    parseInt: ['trusts parseInt with a pair', 'reference'],
    oddLength: ['drops an odd last digit', 'reference'],
    lowByte: ['reads only the low byte of a character', 'reference'],
    longTexts: ['checks only short texts', 'reference'],
  },
  make: (bug) => ({
    encode: (bytes) => Buffer.from(bytes).toString('hex'),
    decode(text) {
      if (text.length % 2 && bug !== 'oddLength') refuse('odd length');
      if (bug === 'parseInt') {
        const values = (text.match(/../gs) ?? []).map((pair) => parseInt(pair, 16));
        return values.some(Number.isNaN) ? refuse('bad digit') : Uint8Array.from(values);
      }
      const checked = bug === 'lowByte' ? toLatin1(fromLatin1(text)) : text;
      const isChecked = bug !== 'longTexts' || text.length < 4096;
      return isChecked && /[^\da-f]/i.test(checked)
        ? refuse('bad digit')
        : Buffer.from(text, 'hex');
    },
  }),
};

export const pooledHex = {
  bugs: {
    sharedResult: ['returns a view of its pool', 'calls are independent'],
    memo: ['returns the same array for the same text', 'calls are independent'],
    wholeBuffer: ['reads the whole buffer of a view', 'views at an offset'],
    smallPool: 'never grows its pool',
  },
  make(bug) {
    let pool = Buffer.alloc(1 << 15);
    let last = {};
    return {
      encode: (bytes) => Buffer.from(bug === 'wholeBuffer' ? bytes.buffer : bytes).toString('hex'),
      decode(text) {
        if (bug === 'memo' && text === last.text) return last.bytes;
        if (text.length > pool.length * 2 && bug !== 'smallPool') pool = Buffer.alloc(text.length);
        const view = pool.subarray(0, pool.write(text, 'hex'));
        last = { text, bytes: bug === 'sharedResult' ? view : new Uint8Array(view) };
        return last.bytes;
      },
    };
  },
};

export const reversedHex = {
  options: { examples: [[[1, 2], '0201']] },
  bugs: {
    inPlace: ['reverses its input in place', 'input is left alone'],
    order: ['has the wrong order both ways', 'examples'],
  },
  make(bug) {
    const turn = (bytes) => (bug === 'order' ? bytes : bytes.reverse());
    return {
      encode: (bytes) => HEX.encode(turn(bug === 'inPlace' ? bytes : bytes.slice())),
      decode: (text) => turn(HEX.decode(text)),
    };
  },
};

export const chunkedBtoa = {
  bugs: { padding: 'pads each chunk of 32,768 bytes', spread: 'spreads all its input' },
  make: (bug) => ({
    encode(bytes) {
      const size = { padding: 32768, spread: Infinity }[bug] ?? 32766;
      let text = '';
      for (let at = 0; at < bytes.length; at += size) {
        text += btoa(String.fromCharCode.apply(null, bytes.subarray(at, at + size)));
      }
      return text;
    },
    decode: fromBase64,
  }),
};

export const base64 = {
  options: { reference: BASE64_NOPAD },
  bugs: {
    trailingBits: ['ignores the unused bits', 'reference'],
    finalNewline: ['takes a line break at the end', 'reference'],
    urlSymbols: ['takes the symbols of base64url', 'reference'],
  },
  make(bug) {
    const encode = (bytes) => toBase64(bytes).replace(/==?$/, '');
    return {
      encode,
      decode(given) {
        const text = bug === 'finalNewline' ? given.replace(/\n$/, '') : given;
        const invalid = bug === 'urlSymbols' ? /[^\w+/-]/ : /[^a-z\d+/]/i;
        if (invalid.test(text) || text.length % 4 === 1) refuse('not base64');
        const last = { 2: /[AQgw]$/, 3: /[AEIMQUYcgkosw048]$/ }[text.length % 4];
        if (last && !last.test(text.at(-1)) && bug !== 'trailingBits') refuse('unused bits');
        return fromBase64(text);
      },
    };
  },
};

export const wrappedBase64 = {
  bugs: { fullLine: 'drops a last line that is full' },
  make: (bug) => ({
    encode(bytes) {
      const [text, lines] = [toBase64(bytes), []];
      let at = 0;
      for (; at + 76 < text.length; at += 76) lines.push(text.slice(at, at + 76));
      if (!bug || text.length % 76) lines.push(text.slice(at));
      return lines.join('\r\n');
    },
    decode: fromBase64,
  }),
};

export const base32 = {
  options: {
    reference: {
      encode: (bytes) => BASE32.encode(bytes),
      decode: (text) => BASE32.decode(text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())),
    },
  },
  bugs: { caseFolding: ['takes letters whose capitals are ASCII', 'reference'] },
  make: (bug) => ({
    encode: (bytes) => BASE32.encode(bytes),
    decode: (text) =>
      !bug && /[^\0-\x7f]/.test(text) ? refuse('not ASCII') : BASE32.decode(text.toUpperCase()),
  }),
};

export const nibbles = {
  bugs: { leftOver: ['keeps its bytes after an error', 'calls are independent'] },
  make(bug) {
    let pending = [];
    return {
      encode: (bytes) => bytes.reduce((text, byte) => text + HEX_PAIRS[byte], ''),
      decode(text) {
        if (!bug) pending = [];
        const valueAt = (i) =>
          text.charCodeAt(i) > 70 ? refuse('bad digit') : parseInt(text[i], 16);
        for (let i = 0; i < text.length; i += 2) pending.push(valueAt(i) * 16 + valueAt(i + 1));
        return Uint8Array.from(pending.splice(0));
      },
    };
  },
};

export const uuencode = {
  bugs: { trims: 'trims the spaces that stand for zeros' },
  make: (bug) => ({
    encode(bytes) {
      const codes = [];
      for (let at = 0; at < bytes.length; at += 45) {
        const count = Math.min(45, bytes.length - at);
        codes.push(32 + count);
        for (let i = at; i < at + count; i += 3) {
          const word = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
          for (let shift = 18; shift >= 0; shift -= 6) codes.push(32 + ((word >> shift) & 63));
        }
        codes.push(10);
      }
      return toLatin1(Uint8Array.from(codes));
    },
    decode(text) {
      const bytes = [];
      for (const line of (bug ? text.trimEnd() : text).split('\n').filter(Boolean)) {
        const end = bytes.length + line.charCodeAt(0) - 32;
        for (let i = 1; i < line.length; i += 4) {
          let word = 0;
          for (let k = 0; k < 4; k++) word = (word << 6) | ((line.charCodeAt(i + k) - 32) & 63);
          bytes.push(word >> 16, word >> 8, word);
        }
        bytes.length = Math.min(bytes.length, end);
      }
      return Uint8Array.from(bytes);
    },
  }),
};

export const ascii85 = {
  bugs: {
    signedShift: 'builds a word with a signed shift',
    shortZeros: 'writes z for a short last group',
    delimiter: 'strips a > that is a digit',
  },
  make: (bug) => ({
    encode(bytes) {
      const codes = [];
      for (let at = 0; at < bytes.length; at += 4) {
        const count = Math.min(4, bytes.length - at);
        const signed =
          (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
        const word = bug === 'signedShift' ? signed : signed >>> 0;
        if (word === 0 && (count === 4 || bug === 'shortZeros')) codes.push(122);
        else for (let k = 0; k <= count; k++) codes.push(33 + (Math.floor(word / POWERS[k]) % 85));
      }
      return `${toLatin1(Uint8Array.from(codes))}~>`;
    },
    decode(text) {
      const body = bug === 'delimiter' ? text.replace(/[~>]+$/, '') : text.slice(0, -2);
      const digits = fromLatin1(body.replaceAll('z', '!!!!!'));
      const bytes = Buffer.alloc(Math.ceil(digits.length / 5) * 4);
      for (let at = 0; at < digits.length; at += 5) {
        let word = 0;
        for (let k = 0; k < 5; k++) word = word * 85 + (digits[at + k] ?? 117) - 33;
        bytes.writeUInt32BE(word, (at / 5) * 4);
      }
      return bytes.subarray(0, Math.floor((digits.length * 4) / 5));
    },
  }),
};

const POWERS = [85 ** 4, 85 ** 3, 85 ** 2, 85, 1];

const BASE45_SYMBOLS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:';

export const base45 = {
  options: { canonical: true },
  bugs: { overflow: ['takes a group worth 65,536', 'canonicity'] },
  make: (bug) => ({
    encode: (bytes) => BASE45.encode(bytes),
    decode(text) {
      if (text.length % 3 === 1 || /[^\dA-Z $%*+./:-]/.test(text)) refuse('not base45');
      const valueAt = (i) => (i < text.length ? BASE45_SYMBOLS.indexOf(text[i]) : 0);
      const bytes = [];
      for (let at = 0; at < text.length; at += 3) {
        const value = valueAt(at) + valueAt(at + 1) * 45 + valueAt(at + 2) * 2025;
        const isWhole = at + 3 <= text.length;
        if (value > (isWhole ? (bug ? 65536 : 65535) : 255)) refuse('out of range');
        if (isWhole) bytes.push(value >> 8);
        bytes.push(value);
      }
      return Uint8Array.from(bytes);
    },
  }),
};

export const base91 = {
  bugs: { lastDigit: 'leaves out the last digit when the rest is 91' },
  make: (bug) => ({
    encode(bytes) {
      const codes = [];
      let [bits, count] = [0, 0];
      for (const byte of bytes) {
        bits |= byte << count;
        count += 8;
        if (count <= 13) continue;
        const width = (bits & 8191) > 88 ? 13 : 14;
        const value = bits & ((1 << width) - 1);
        codes.push(35 + (value % 91), 35 + Math.floor(value / 91));
        bits >>= width;
        count -= width;
      }
      if (count > 0) codes.push(35 + (bits % 91));
      if (count > 7 || bits > (bug ? 91 : 90)) codes.push(35 + Math.floor(bits / 91));
      return toLatin1(Uint8Array.from(codes));
    },
    decode(text) {
      const bytes = [];
      let [bits, count] = [0, 0];
      for (let at = 0; at + 1 < text.length; at += 2) {
        const value = text.charCodeAt(at) - 35 + (text.charCodeAt(at + 1) - 35) * 91;
        bits |= value << count;
        for (count += (value & 8191) > 88 ? 13 : 14; count > 7; count -= 8, bits >>= 8)
          bytes.push(bits);
      }
      if (text.length % 2) bytes.push(bits | ((text.charCodeAt(text.length - 1) - 35) << count));
      return Uint8Array.from(bytes);
    },
  }),
};
