import { suitsNativeDecoder } from '../backends/choose.js';
import { OUTPUT, WINDOW } from '../backends/layout.js';
import type { Text } from '../backends/text.js';
import { memory, viewOutput } from '../backends/workspace.js';
import type { Rules } from '../specification/rules.js';
import type { Tables } from '../specification/tables.js';
import { startProgress } from './blocks.js';
import type { Bytes } from './codec.js';
import { DecodeError } from './error.js';
import { blockError, lengthError } from './faults.js';
import { demandRoom } from './input.js';
import { byteCount, validLength } from './lengths.js';
import { scanNatively, scanWindows } from './scan.js';

const isImpossible = (rules: Rules, length: number): boolean =>
  !rules.ignores && validLength(rules, length) < length;

export function decodeLength(rules: Rules, length: number): number {
  if (isImpossible(rules, length)) throw new DecodeError('length', validLength(rules, length));
  return byteCount(rules, validLength(rules, length));
}

/** Decodes into `output`. Without one it counts, and a single window's bytes stay at `OUTPUT`. */
function run(tables: Tables, text: Text, output?: Uint8Array, native?: unknown): number {
  if (isImpossible(tables, text.length)) throw lengthError(tables, text);
  const progress = startProgress();
  const store =
    output &&
    ((length: number): void => {
      demandRoom(output, progress.goodBytes);
      output.set(viewOutput(length), progress.goodBytes - length);
    });
  const rest = native ? scanNatively(tables, progress, text as string, output!) : text;
  scanWindows(tables, progress, rest, true, store);
  if (progress.fault) throw blockError(tables, progress, text);
  return progress.goodBytes;
}

export function decode(tables: Tables, text: Text): Bytes {
  // Only a result of our own may take the engine's output, which is junk if the text is.
  const native = suitsNativeDecoder(tables, text);
  if (text.length <= WINDOW && !native) {
    const length = run(tables, text);
    return memory.slice(OUTPUT, OUTPUT + length);
  }
  // The count of symbols gives the size, unless some are ignored or there is padding on the way.
  const { pad, ignores, block } = tables;
  const padded = pad ? (typeof text === 'string' ? text.indexOf(pad) : 0) : -1;
  const symbols = padded < 0 ? text.length : padded;
  const known = !ignores && symbols > ((text.length - 1) & -block);
  const result = new Uint8Array(known ? byteCount(tables, symbols) : run(tables, text));
  const length = run(tables, text, result, native);
  // Only a character that is translated to padding makes that size too high.
  return length < result.length ? result.slice(0, length) : result;
}

export function decodeInto(tables: Tables, text: Text, output: Uint8Array): number {
  const lead =
    typeof text !== 'string' && text.buffer === output.buffer
      ? output.byteOffset - text.byteOffset
      : 0;
  if (lead > 0 && lead < text.length) throw new RangeError('output starts inside text');
  return run(tables, text, output);
}

export function isValid(tables: Tables, text: Text): boolean {
  const progress = startProgress();
  scanWindows(tables, progress, text, true);
  return !progress.fault;
}
