// Hex as people type and paste it, in the box of bytes.

import { detect, HEX, HEX_COLON } from 'data-encoding';
import { findNearMiss } from '../../src/for-command.ts';

export const SPACED_HEX = HEX.specification()
  .ignore('\t\n\r')
  .wrap(2, ' ', { between: true })
  .encoding();

const LONE_DIGIT = 'found a lone digit; give two digits for each byte';

/** To skip every separator would read `a b` as one byte, and a dump's offsets as data. */
export function readTypedHex(typed) {
  const nearMiss = /\s|\\|,/.test(typed) && findNearMiss(typed);
  if (nearMiss?.name === 'HEX') return { error: nearMiss };
  if (typed.includes(':')) return HEX_COLON.tryDecode(typed.replace(/:\s+/g, ':').trim());
  const result = SPACED_HEX.tryDecode(typed);
  const isSpaced = /\S\s+\S/.test(typed);
  if (!result.ok || !isSpaced || detect(typed).some(({ name }) => name === 'HEX')) return result;
  return { error: { message: LONE_DIGIT } };
}
