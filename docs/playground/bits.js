import { HEXUPPER } from 'data-encoding';
import { byId, element, visible } from './dom.js';

const SHOWN_BYTES = 15;

const parity = (index) => (index % 2 ? 'odd' : 'even');

/** One block: its bytes above, their bits, and below them the symbols that the bits make. */
function drawBlock(encoding, bytes, lsb) {
  const width = encoding.bitWidth;
  const text = encoding.encode(bytes);
  const block = element('div', 'block');
  block.style.setProperty('--bits', text.length * width);
  block.style.setProperty('--width', width);
  for (const byte of bytes) {
    const letter = byte > 32 && byte < 127 ? ` ${String.fromCharCode(byte)}` : '';
    block.append(element('span', 'byte', HEXUPPER.encode(Uint8Array.of(byte)) + letter));
  }
  [...text].forEach((symbol, index) => {
    const { kind, value = 'pad' } = encoding.interpret(symbol);
    const tint = kind === 'symbol' ? parity(index) : '';
    for (let bit = index * width; tint && bit < (index + 1) * width; bit++) {
      const byte = bytes[bit >> 3];
      const digit = (byte >> (lsb ? bit & 7 : 7 - (bit & 7))) & 1;
      block.append(
        element('span', `bit ${tint} ${byte === undefined ? 'filler' : ''}`, `${digit}`),
      );
    }
    block.append(element('span', `symbol ${tint}`, element('b', '', visible(symbol)), `${value}`));
  });
  return block;
}

export function drawBits(_, { format, bytes }) {
  const encoding = format?.encoding;
  const blocks = [];
  let note = 'There are no bytes to show.';
  if (encoding && bytes?.length) {
    const unwrapped = encoding.specification().wrap(null).encoding();
    const lsb = encoding.specification().toJSON().bitOrder === 'lsb';
    const shown = bytes.subarray(0, SHOWN_BYTES);
    for (let at = 0; at < shown.length; at += unwrapped.encodeAlign) {
      blocks.push(drawBlock(unwrapped, shown.subarray(at, at + unwrapped.encodeAlign), lsb));
    }
    note = [
      `Bytes above, symbols of ${encoding.bitWidth} bits and their values below.`,
      lsb && 'Each is drawn with its lowest bit first.',
      (shown.length * 8) % encoding.bitWidth && 'The dotted zeros fill the last symbol.',
      bytes.length > SHOWN_BYTES && `These are the first ${SHOWN_BYTES} bytes.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
  byId('bits-section').hidden = !!format && !encoding;
  byId('bits').replaceChildren(...blocks);
  byId('bits-note').textContent = note;
}
