// Codecs that keep most bytes as they are, and escape the rest.

import { characterOf, fromLatin1, hexOf, refuse, toLatin1 } from './parts.js';

export const quotedPrintable = {
  bugs: {
    trailingSpace: 'loses a space before CRLF',
    finalTab: 'loses a tab at the end',
    bareLineFeed: 'turns LF into CRLF',
    splitEscape: 'wraps a line inside an escape',
    twoPasses: 'removes soft line breaks after it has unescaped',
  },
  make(bug) {
    const lineEnd = bug === 'bareLineFeed' ? /\r?\n/ : '\r\n';
    const segment = bug === 'splitEscape' ? /.{75}(?=.)/g : /.{73,75}(?<!=.?)(?=.)/g;
    function encodeLine(line, i, { length }) {
      const escaped = line.replace(/[^\t -<>-~]/g, (character) => `=${hexOf(character)}`);
      const faulty = i === length - 1 ? { finalTab: / $/ } : { trailingSpace: /\t$/ };
      const atEnd = faulty[bug] ?? /[ \t]$/;
      return escaped.replace(atEnd, (space) => `=${hexOf(space)}`).replace(segment, '$&=\r\n');
    }
    return {
      encode: (bytes) => toLatin1(bytes).split(lineEnd).map(encodeLine).join('\r\n'),
      decode(text) {
        const trimmed = text.replace(/(?<![ \t])[ \t]+(?=\r\n|$)/g, '');
        const unescape = (_, hex) => (hex ? characterOf(hex) : '');
        return fromLatin1(
          bug === 'twoPasses'
            ? trimmed.replace(/=([\dA-F]{2})/g, unescape).replaceAll('=\r\n', '')
            : trimmed.replace(/=([\dA-F]{2})|=\r\n/g, unescape),
        );
      },
    };
  },
};

export const percent = {
  options: { canonical: true },
  bugs: {
    anyDigits: ['takes %ZZ', 'canonicity'],
    lowerCase: ['takes %ff', 'canonicity'],
    needlessEscape: ['takes %41', 'canonicity'],
    alreadyEscaped: 'leaves alone what looks escaped already',
  },
  make(bug) {
    const unsafe = bug === 'alreadyEscaped' ? /[^\w.~%-]|%(?![\dA-F]{2})/g : /[^\w.~-]/g;
    const digits = { anyDigits: /^[^a-f]{2}$/, lowerCase: /^[\dA-F]{2}$/i }[bug] ?? /^[\dA-F]{2}$/;
    function unescape(_, hex) {
      if (!digits.test(hex)) refuse('bad escape');
      const character = characterOf(hex);
      if (bug !== 'needlessEscape' && /[\w.~-]/.test(character)) refuse('needless escape');
      return character;
    }
    return {
      encode: (bytes) => toLatin1(bytes).replace(unsafe, (character) => `%${hexOf(character)}`),
      decode: (text) =>
        /[^\w.~%-]/.test(text)
          ? refuse('bad character')
          : fromLatin1(text.replace(/%(.{0,2})/g, unescape)),
    };
  },
};

export const entities = {
  bugs: { ampersandFirst: 'unescapes &amp; before &lt;' },
  make: (bug) => ({
    encode: (bytes) => toLatin1(bytes).replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
    decode: (text) =>
      fromLatin1(
        bug
          ? text.replaceAll('&amp;', '&').replaceAll('&lt;', '<')
          : text.replaceAll('&lt;', '<').replaceAll('&amp;', '&'),
      ),
  }),
};

export const cString = {
  bugs: { shortOctal: 'writes \\0 before a digit' },
  make(bug) {
    const octal = (character) => character.charCodeAt(0).toString(8);
    const escape = (character) =>
      bug && character === '\0' ? '\\0' : `\\${octal(character).padStart(3, '0')}`;
    return {
      encode: (bytes) => toLatin1(bytes).replace(/[\0-\x1f\\]/g, escape),
      decode: (text) =>
        fromLatin1(
          text.replace(/\\([0-7]{1,3})/g, (_, digits) => String.fromCharCode(parseInt(digits, 8))),
        ),
    };
  },
};

export const yEnc = {
  bugs: { leadingDot: 'leaves a dot at the start of a line', trailingTab: 'ends a line in a tab' },
  make: (bug) => ({
    encode(bytes) {
      const codes = [];
      let column = 0;
      for (const byte of bytes) {
        const code = (byte + 42) & 255;
        const isCritical = code === 0 || code === 10 || code === 13 || code === 61;
        const isDot = code === 46 && (codes.length === 0 || (column === 0 && bug !== 'leadingDot'));
        const isTab = code === 9 && column >= 127 && bug !== 'trailingTab';
        const isEscaped = isCritical || isDot || isTab;
        if (isEscaped) codes.push(61);
        codes.push(isEscaped ? (code + 64) & 255 : code);
        column += isEscaped ? 2 : 1;
        if (column < 128) continue;
        codes.push(13, 10);
        column = 0;
      }
      return toLatin1(Uint8Array.from(codes));
    },
    decode(text) {
      const codes = fromLatin1(text.replace(/\t?\r\n\.?/g, ''));
      let length = 0;
      for (let i = 0; i < codes.length; i++) {
        codes[length++] = (codes[i] === 61 ? codes[++i] - 64 : codes[i]) - 42;
      }
      return codes.slice(0, length);
    },
  }),
};

export const dotStuffing = {
  bugs: { firstLine: 'forgets the first line', firstEnd: 'stops at the first lone dot' },
  make: (bug) => ({
    encode(bytes) {
      const dots =
        { firstLine: /(\r\n)\./g, firstEnd: /(^|\r\n)\.(?!\r\n)/g }[bug] ?? /(^|\r\n)\./g;
      return `${toLatin1(bytes).replace(dots, '$1..')}\r\n.\r\n`;
    },
    decode: (text) =>
      fromLatin1(text.slice(0, text.indexOf('\r\n.\r\n')).replace(/(^|\r\n)\./g, '$1')),
  }),
};

export const template = {
  bugs: { pattern: 'passes its data to replace as a pattern' },
  make: (bug) => ({
    encode: (bytes) => '<v>@</v>'.replace('@', bug ? toLatin1(bytes) : () => toLatin1(bytes)),
    decode: (text) => fromLatin1(text.slice(3, -4)),
  }),
};

export const textOrHex = {
  bugs: {
    byteOrderMark: 'drops a byte-order mark',
    normalizes: 'normalizes combining marks',
    lossy: 'takes any bytes for UTF-8',
    chunked: 'decodes UTF-8 in chunks that cut a character',
  },
  make(bug) {
    const ignoreBOM = bug !== 'byteOrderMark';
    const [strict, lossy] = [true, false].map(
      (fatal) => new TextDecoder('utf-8', { fatal, ignoreBOM }),
    );
    function asText(bytes) {
      const text = (bug === 'lossy' ? lossy : strict).decode(bytes);
      if (bug !== 'chunked') return bug === 'normalizes' ? text.normalize() : text;
      return lossy.decode(bytes.subarray(0, 16384)) + lossy.decode(bytes.subarray(16384));
    }
    return {
      encode(bytes) {
        try {
          return `t${asText(bytes)}`;
        } catch {
          return `x${Buffer.from(bytes).toString('hex')}`;
        }
      },
      decode: (text) => Buffer.from(text.slice(1), text[0] === 't' ? 'utf8' : 'hex'),
    };
  },
};

export const wideCharacters = {
  bugs: { surrogates: 'writes lone surrogates, which its reader replaces' },
  make(bug) {
    const base = bug ? 0 : 0x10000;
    return {
      encode(bytes) {
        let text = bytes.length % 2 ? 'o' : 'e';
        for (let i = 0; i < bytes.length; i += 2) {
          text += String.fromCodePoint(base + bytes[i] * 256 + (bytes[i + 1] ?? 0));
        }
        return text;
      },
      decode(text) {
        const bytes = [];
        for (const character of text.slice(1).toWellFormed()) {
          const value = character.codePointAt(0) - base;
          bytes.push(value >> 8, value & 255);
        }
        if (text[0] === 'o') bytes.pop();
        return Uint8Array.from(bytes);
      },
    };
  },
};
