// For a compartment with frozen built-ins and no endowments, where fast-check itself cannot load.

import { same } from '../../fuzz/judge.js';
import { LABELS } from '../../../support/labels.js';
import { radixModel } from '../../../support/radix-model.js';
import { byteCodecsOf, noise, toHex } from '../../../support/values.js';

/** Takes every format there and back, and through an error. Returns how many there were. */
export function checkHardened(library, mini) {
  const codecs = [
    ...byteCodecsOf(library),
    ...Object.entries(mini).filter(([, one]) => one.encode),
  ];
  for (const [name, codec] of codecs) {
    for (const bytes of [noise(5), noise(32), noise(3000)]) {
      same(name, toHex(codec.decode(codec.encode(bytes))), toHex(bytes));
    }
    same(name, codec.tryDecode('é').error instanceof library.DecodeError, true);
  }
  const { BASE58, detect, HEX } = library;
  same('BASE58', BASE58.encode(noise(99)), radixModel(BASE58.symbols).encode(noise(99)));
  same('the text methods', HEX.decodeText(HEX.encodeText('é😀')), 'é😀');
  for (const [name, [label]] of Object.entries(LABELS)) {
    const text = library[name].encode(label, noise(20));
    same(name, toHex(library[name].decode(text).bytes), toHex(noise(20)));
    same(
      'detect',
      detect(text).some((reading) => reading.name === name),
      true,
    );
  }
  const types = Object.values(library).filter((value) => value.fromBytes);
  for (const type of types) same(type.name, type.toSigned(type.parse(type.MAX)), -1n);
  return codecs.length + types.length;
}
