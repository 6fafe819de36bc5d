import * as library from 'data-encoding';
import { byId, element, visible } from './dom.js';

const { IntegerCodec, Radix } = library;

const positional = (source) => Radix.from(source).encodeInteger;
const byBytes = (codec) => new IntegerCodec(codec).encode;

const BASES = [
  ['binary', new Radix('01').encodeInteger],
  ['decimal', new Radix('0123456789').encodeInteger],
  ['hex', positional(library.HEX)],
  ['Crockford 32', positional(library.BASE32_CROCKFORD)],
  ['base36', library.BASE36.encodeInteger],
  ['base58', library.BASE58.encodeInteger],
  ['base62', library.BASE62.encodeInteger],
  ['base64url, bytes', byBytes(library.BASE64URL_NOPAD)],
  ['Z85, bytes', byBytes(library.Z85)],
];

function drawRow(name, text) {
  const cells = [visible(text), `${text.length}`].map((cell) => element('td', '', cell));
  return element('tr', '', element('th', '', name), ...cells);
}

export function drawBases(encoding) {
  const typed = byId('integer').value.replace(/[\s_]/g, '');
  const own = encoding
    ? [
        ['yours', positional(encoding)],
        ['yours, bytes', byBytes(encoding)],
      ]
    : [];
  let rows = [];
  let problem = '';
  try {
    if (!/^(\d*|0x[\da-f]+)$/i.test(typed))
      throw new Error('Type a whole number from 0, in decimal or after 0x.');
    if (typed)
      rows = [...BASES, ...own].map(([name, write]) => drawRow(name, write(BigInt(typed))));
  } catch (error) {
    problem = error.message;
  }
  byId('bases').replaceChildren(...rows);
  byId('integer-error').textContent = problem;
}
