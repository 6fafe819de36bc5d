import type { Text } from '../../core/arguments.js';
import type { Output } from '../../core/codec/output.js';
import type { Fault } from '../../core/fault.js';
import { GroupReader } from './reader.js';

const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const TILDE = 0x7e;

export function countZeroGroups(text: Text): number {
  const find = (from: number): number =>
    typeof text === 'string' ? text.indexOf('z', from) : text.indexOf(0x7a, from);
  let count = 0;
  for (let at = find(0); at >= 0; at = find(at + 1)) count++;
  return count;
}

/**
 * Base85 with `z` for a group of zeros, in the frame `<~` and `~>`. Real PDFs leave either out,
 * break a line inside `~>`, or end at its `~`.
 */
export class AdobeReader extends GroupReader {
  private frame: 'start' | 'body' | 'closing' | 'closed' = 'start';
  private tildeAt = 0;

  override mostBytes(text: Text, isLast: boolean): number {
    return super.mostBytes(text, isLast) + countZeroGroups(text) * 4;
  }

  protected override isSpaced(): boolean {
    return true;
  }

  override pending(): number[] {
    return super.pending().concat(this.frame === 'closing' ? [this.tildeAt] : []);
  }

  protected override readRun(text: Text, start: number, reach: number, output: Output): number {
    const isOver = this.frame === 'closing' || this.frame === 'closed';
    return isOver ? start : super.readRun(text, start, reach, output);
  }

  protected override take(code: number, position: number, output: Output): Fault | undefined {
    if (this.frame === 'closed') {
      return this.fault('symbol', position, 'nothing may follow ~>', output);
    }
    if (this.frame === 'closing') {
      this.frame = 'closed';
      if (code === GREATER_THAN) return undefined;
      return this.fault('symbol', this.tildeAt, 'found "~" without ">"', output);
    }
    if (code === TILDE) this.takeTilde(position);
    else if (code === this.plan.zeroGroup && this.count === 0) this.takeZeros(position, output);
    else return super.take(code, position, output);
    return undefined;
  }

  private takeTilde(position: number): void {
    const isAtStart = this.frame === 'start' && this.goodEnd === 0 && this.count === 1;
    const opens = isAtStart && this.codes[0] === LESS_THAN && this.positions[0] === position - 1;
    if (opens) this.count = 0;
    this.frame = opens ? 'body' : 'closing';
    this.tildeAt = position;
  }

  private takeZeros(position: number, output: Output): void {
    for (let i = 0; i < 4; i++) output.bytes[output.length++] = 0;
    this.goodEnd = position + 1;
  }
}
