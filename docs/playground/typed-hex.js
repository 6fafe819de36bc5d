// Hex as people type and paste it, in the box of bytes.

import { DecodeError, detect, HEX, HEX_COLON } from 'data-encoding';

export const SPACED_HEX = HEX.specification()
  .ignore('\t\n\r')
  .wrap(2, ' ', { between: true })
  .encoding();

const NOT_BYTES =
  "found a lone digit or a dump's offsets; give two digits for each byte, and no more";

/** To skip every separator would read `a b` as one byte, and a dump's offsets as data. */
export function readTypedHex(typed) {
  if (typed.includes(':')) return HEX_COLON.tryDecode(typed.replace(/:\s+/g, ':').trim());
  const result = SPACED_HEX.tryDecode(typed);
  const isSpaced = /\S\s+\S/.test(typed);
  if (!result.ok || !isSpaced || detect(typed).some(({ name }) => name === 'HEX')) return result;
  return { error: new DecodeError('length', 0, NOT_BYTES) };
}
