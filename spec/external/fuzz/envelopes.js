import * as library from 'data-encoding';
import { base45Model } from '../../support/base45-model.js';
import { LABELS } from '../../support/labels.js';
import { ascii, sameBytes, toHex } from '../../support/values.js';
import { batch, same } from './judge.js';

const { BASE45, BASE58CHECK, detect, PEM } = library;

const UNLIMITED = { limit: Infinity };
const isInside = (error, text) => error.position >= 0 && error.position <= text.length;

/** What a format may read otherwise than it writes. */
const SPELLINGS = {
  BASE45: (text) => text,
  BASE58CHECK: (text) => text,
  HEX_COLON: (text) => text.toUpperCase(),
  HEX_0X: (text) => text.toLowerCase().replace(/^(0x)?/, '0x'),
};

export function composed(dice) {
  const name = dice.pick(Object.keys(SPELLINGS));
  const codec = library[name];
  return batch(() => {
    const bytes = dice.bytes(dice.length(200));
    const written = codec.encode(bytes);
    const text = dice.damage(written, ':Z0xX');
    const context = { name, bytes: toHex(bytes), text };
    if (codec === BASE45) same('encode', written, base45Model.encode(bytes), context);
    same('the round trip', toHex(codec.decode(written)), toHex(bytes), context);
    const { ok, value, error } = codec.tryDecode(text);
    same('isValid', codec.isValid(ascii(text)), ok, context);
    if (ok) same('encoding it again', codec.encode(value), SPELLINGS[name](text), context);
    else same('the position', isInside(error, text), true, context);
    if (codec === BASE58CHECK) same('the checksum', ok, text === written, context);
  });
}

export function envelopes(dice) {
  const name = dice.pick(Object.keys(LABELS));
  const { encode, decode, tryDecode, isValid } = library[name];
  const options = name.startsWith('BECH32') ? [UNLIMITED] : [];
  return batch(() => {
    const [label, bytes] = [dice.pick(LABELS[name]), dice.bytes(dice.length(200))];
    const written = encode(label, bytes, ...options);
    const text = dice.damage(written, '%;,#"1-:');
    const context = { name, label, bytes: toHex(bytes), text };
    same('the round trip', decode(ascii(written), ...options), { label, bytes }, context);
    const { ok, value, error } = tryDecode(text, ...options);
    same('isValid', isValid(text, ...options), ok, context);
    if (!ok) return same('the position', isInside(error, text), true, context);
    if (name === 'PEM') same('decodeAll', PEM.decodeAll(text), [value], context);
    // A data URL can be read with a label that cannot be written.
    const again = encode(name === 'DATA_URL' ? label : value.label, value.bytes, ...options);
    same('reading it again', decode(again, ...options).bytes, value.bytes, context);
    if (options.length > 0) same('encoding it again', again, text.toLowerCase(), context);
  });
}

const DETECTED = [
  'HEX',
  'BASE32',
  'BASE36',
  'BASE45',
  'BASE58CHECK',
  'BASE64_PEM',
  'ASCII85',
  'HEX_COLON',
];

export function detection(dice) {
  const codec = library[dice.pick(DETECTED)];
  return batch(() => {
    const text = dice.damage(codec.encode(dice.bytes(dice.length(100))));
    const readings = detect(text);
    for (const { name, bytes } of readings) {
      const { decode = library[name].toBytes } = library[name];
      const decoded = decode(name === 'HEX' ? text.replace(/\s/g, '') : text);
      same(name, toHex(decoded.bytes ?? decoded), toHex(bytes), text);
    }
    const { value } = codec.tryDecode(text);
    const isListed = !value?.length || readings.some(({ bytes }) => sameBytes(bytes, value));
    same('the true reading', isListed, true, text);
  }, 10);
}
