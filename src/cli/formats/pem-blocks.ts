import { quote } from '../../for-command.js';
import { PEM, type Labelled } from '../../index.js';

/** How many blocks a message lists. */
const LISTED = 6;

function describe(blocks: Labelled[]): string {
  const listed = blocks.slice(0, LISTED).map(({ label }, i) => `${i + 1} is ${quote(label)}`);
  if (blocks.length > LISTED) listed.push('…');
  return `${blocks.length} ${blocks.length === 1 ? 'block' : 'blocks'} (${listed.join(', ')})`;
}

/** The bytes of the one block that has `label` and is the `number`th of the text, where given. */
export function choosePemBlock(text: Uint8Array, label?: string, number?: number): Uint8Array {
  const blocks = PEM.decodeAll(text);
  // `PEM.decode` throws the error for a text with no block.
  if (blocks.length === 0) return PEM.decode(text).bytes;
  const [chosen, another] = blocks.filter(
    (block, i) => block.label === (label ?? block.label) && i + 1 === (number ?? i + 1),
  );
  if (another) throw new Error(`found ${describe(blocks)}; choose one with --block N or --label`);
  if (!chosen) throw new Error(`no such block: found ${describe(blocks)}`);
  return chosen.bytes;
}
