import type { SpecificationData } from '../core/alphabet/data.js';

/** Well below any runtime's limit on arguments. */
const PIECE = 4096;

function wrapText(text: string, { wrap }: SpecificationData): string {
  if (!wrap?.width || text === '') return text;
  const lines: string[] = [];
  for (let at = 0; at < text.length; at += wrap.width) lines.push(text.slice(at, at + wrap.width));
  return lines.join(wrap.separator) + (wrap.between ? '' : wrap.separator);
}

export function encodeBits(data: SpecificationData, bytes: Uint8Array): string {
  const { symbols, padding } = data;
  const bitWidth = Math.log2(symbols.length);
  const lsbFirst = data.bitOrder === 'lsb';
  let text = '';
  let codes: number[] = [];
  for (let at = 0, skip = 0; at < bytes.length;) {
    // A symbol lies within two bytes, and zeros follow the last.
    const first = bytes[at]!;
    const second = at + 1 < bytes.length ? bytes[at + 1]! : 0;
    const bits = lsbFirst
      ? (first | (second << 8)) >> skip
      : ((first << 8) | second) >> (16 - skip - bitWidth);
    codes.push(symbols.charCodeAt(bits & (symbols.length - 1)));
    at += (skip + bitWidth) >> 3;
    skip = (skip + bitWidth) & 7;
    if (codes.length < PIECE && at < bytes.length) continue;
    text += String.fromCharCode(...codes);
    codes = [];
  }
  while (padding && (text.length * bitWidth) % 8 > 0) text += padding;
  return wrapText(text, data);
}
