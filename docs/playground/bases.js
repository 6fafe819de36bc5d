import * as library from 'data-encoding';
import { byId, element, visible } from './dom.js';

const { BASE64_SORTABLE, BASE64URL_NOPAD, IntegerCodec, Radix } = library;

// A negative number needs `signed`, which would make a positive one's text another.
function positional(source) {
  const radix = Radix.from(source);
  return (value) => radix.encodeInteger(value, { signed: value < 0n });
}

const byBytes = (codec, layout) => (value) =>
  new IntegerCodec(codec, { layout, signed: value < 0n }).encode(value);

const BASES = [
  ['binary', positional(new Radix('01'))],
  ['hex', positional(library.HEX)],
  ['Crockford 32', positional(library.BASE32_CROCKFORD)],
  ['base36', positional(library.BASE36)],
  ['base58', positional(library.BASE58)],
  ['base62', positional(library.BASE62)],
  ['base64url, bytes', byBytes(BASE64URL_NOPAD, 'bytes')],
  ['base64url, varint', byBytes(BASE64URL_NOPAD, 'varint')],
  ['base64, sortable', byBytes(BASE64_SORTABLE, 'sortable')],
  ['Z85, bytes', byBytes(library.Z85, 'bytes')],
];

const DECIMAL = ['decimal', String];

function drawRow([name, write], value) {
  let cells;
  try {
    const text = write(value);
    cells = [visible(text), `${text.length}`];
  } catch (error) {
    cells = [error.message, ''];
  }
  return element(
    'tr',
    '',
    element('th', '', name),
    ...cells.map((cell) => element('td', '', cell)),
  );
}

function ownBases(alphabet) {
  if (!alphabet) return [];
  const digits = ['yours', positional(alphabet)];
  return alphabet instanceof Radix ? [digits] : [digits, ['yours, bytes', byBytes(alphabet)]];
}

export function drawBases(alphabet) {
  const typed = byId('integer').value.replace(/[\s_]/g, '');
  const [, sign, digits] = /^(-?)(\d+|0x[\da-f]+)$/i.exec(typed) ?? [];
  const value = digits && (sign ? -BigInt(digits) : BigInt(digits));
  const bases = digits ? [DECIMAL, ...BASES, ...ownBases(alphabet)] : [];
  byId('bases').replaceChildren(...bases.map((base) => drawRow(base, value)));
  byId('integer-error').textContent =
    typed && !digits ? 'Type a whole number, in decimal or after 0x.' : '';
  byId('integer-note').hidden = !(value < 0n);
}
