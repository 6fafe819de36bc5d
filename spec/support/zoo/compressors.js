// Codecs that count runs or refer back to earlier bytes.

import { fromBase64, fromLatin1, HEX_PAIRS, toBase64, toLatin1 } from './parts.js';

function runAt(bytes, at, most) {
  let count = 1;
  while (count < most && bytes[at + count] === bytes[at]) count++;
  return count;
}

function append(list, byte, count) {
  for (let i = 0; i < count; i++) list.push(byte);
}

export const runLength = {
  bugs: { overflow: 'lets a count overflow at 256' },
  make: (bug) => ({
    encode(bytes) {
      const pairs = [];
      for (let at = 0, count; at < bytes.length; at += count) {
        count = runAt(bytes, at, bug ? 256 : 255);
        pairs.push(count, bytes[at]);
      }
      return toBase64(pairs);
    },
    decode(text) {
      const [pairs, bytes] = [fromBase64(text), []];
      for (let i = 0; i < pairs.length; i += 2) append(bytes, pairs[i + 1], pairs[i]);
      return Uint8Array.from(bytes);
    },
  }),
};

export const zeroRuns = {
  bugs: { overflow: 'lets a count overflow at 65,536', signed: 'reads a count as signed' },
  make: (bug) => ({
    encode: (bytes) =>
      toLatin1(bytes).replace(bug === 'overflow' ? /\0+/g : /\0{1,65535}/g, ({ length }) =>
        String.fromCharCode(0, (length >> 8) & 255, length & 255),
      ),
    decode: (text) =>
      fromLatin1(
        text.replace(/\0(..)/gs, (_, count) =>
          '\0'.repeat(
            Buffer.from(count, 'latin1')[bug === 'signed' ? 'readInt16BE' : 'readUInt16BE'](),
          ),
        ),
      ),
  }),
};

export const markedRuns = {
  bugs: { countIsMarker: 'writes a count that reads as its own marker' },
  make: (bug) => ({
    encode(bytes) {
      const output = [];
      for (let at = 0, count; at < bytes.length; at += count) {
        count = runAt(bytes, at, 255);
        if (count === 0x90 && !bug) count--;
        if (count > 3) output.push(0x90, count, bytes[at]);
        else append(output, bytes[at], bytes[at] === 0x90 ? count * 2 : count);
      }
      return toBase64(output);
    },
    decode(text) {
      const [input, bytes] = [fromBase64(text), []];
      for (let i = 0; i < input.length; i++) {
        if (input[i] !== 0x90 || input[++i] === 0x90) bytes.push(input[i]);
        else append(bytes, input[++i], input[i - 1]);
      }
      return Uint8Array.from(bytes);
    },
  }),
};

export const packBits = {
  bugs: { longLiteral: 'writes 129 literals under one header' },
  make: (bug) => ({
    encode(bytes) {
      const output = [];
      for (let at = 0, count; at < bytes.length; at += count) {
        count = runAt(bytes, at, 128);
        if (count > 1) {
          output.push(257 - count, bytes[at]);
          continue;
        }
        const most = Math.min(bug ? 129 : 128, bytes.length - at);
        while (count < most && bytes[at + count] !== bytes[at + count + 1]) count++;
        output.push(count - 1, ...bytes.subarray(at, at + count));
      }
      return toBase64(output);
    },
    decode(text) {
      const [input, bytes] = [fromBase64(text), []];
      for (let i = 0; i < input.length;) {
        const header = input[i++];
        if (header > 128) append(bytes, input[i++], 257 - header);
        if (header < 128) bytes.push(...input.subarray(i, (i += header + 1)));
      }
      return Uint8Array.from(bytes);
    },
  }),
};

export const lz77 = {
  bugs: {
    window: 'refers one byte past its window',
    overlap: 'copies an overlapping match at once',
  },
  make: (bug) => ({
    encode(bytes) {
      const [output, seen] = [[], new Map()];
      for (let at = 0; at < bytes.length;) {
        const key = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
        const distance = at - (seen.get(key) ?? -Infinity);
        seen.set(key, at);
        let count = 0;
        if (distance <= (bug === 'window' ? 4096 : 4095)) {
          while (count < 15 && bytes[at + count] === bytes[at + count - distance]) count++;
        }
        if (count >= 8) output.push((count << 4) | ((distance >> 8) & 15), distance);
        else output.push(0, bytes[at]);
        at += count >= 8 ? count : 1;
      }
      return toBase64(output);
    },
    decode(text) {
      const [input, bytes] = [fromBase64(text), []];
      for (let i = 0; i < input.length; i += 2) {
        const [count, from] = [input[i] >> 4, bytes.length - (input[i] & 15) * 256 - input[i + 1]];
        if (count === 0) bytes.push(input[i + 1]);
        else if (bug === 'overlap') bytes.push(...bytes.slice(from, from + count));
        else for (let k = 0; k < count; k++) bytes.push(bytes[from + k]);
      }
      return Uint8Array.from(bytes);
    },
  }),
};

export const wordDictionary = {
  bugs: { prototype: 'keeps its words in a plain object' },
  make: (bug) => ({
    encode(bytes) {
      const indices = bug ? {} : Object.create(null);
      let count = 0;
      return toLatin1(bytes).replace(/[a-z]{4,}|#/gi, (word) => {
        if (word === '#') return '#;';
        if (word in indices) return `#${indices[word]};`;
        indices[word] = count++;
        return word;
      });
    },
    decode(text) {
      const words = [];
      return fromLatin1(
        text.replace(/#(\d*);|[a-z]{4,}/gi, (word, index) => {
          if (index !== undefined) return index ? words[index] : '#';
          words.push(word);
          return word;
        }),
      );
    },
  }),
};

export const framed = {
  bugs: { wraps: 'writes its length in 16 bits, and does not refuse more' },
  make: (bug) => ({
    encode(bytes) {
      const { length } = bytes;
      if (length > 65535 && !bug) throw new RangeError('too long for a frame');
      return HEX_PAIRS[(length >> 8) & 255] + HEX_PAIRS[length & 255] + toBase64(bytes);
    },
    decode: (text) => fromBase64(text.slice(4)).slice(0, parseInt(text.slice(0, 4), 16)),
  }),
};
