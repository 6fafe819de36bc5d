import {
  byteCount,
  excess,
  pastBlock,
  spareBitsOf,
  validLength,
} from '../../core/alphabet/lengths.js';
import { IGNORED, PADDING, roleAt, roleOf } from '../../core/alphabet/roles.js';
import type { Text } from '../../core/arguments.js';
import { discardOutput, type Output } from '../../core/codec/output.js';
import type { DecodeErrorKind } from '../../core/errors.js';
import type { Fault } from '../../core/fault.js';
import type { Hint } from '../../core/hints/hint.js';
import { codeAt } from '../../core/text/text.js';
import type { Plan } from '../backends/backend.js';
import { BlockReader, type HintContext } from '../block-reader.js';
import { decodeRun } from '../dispatch.js';
import { explainFault } from './hints.js';

/** The decoder of every `Encoding`. */
export class BitReader extends BlockReader {
  /** Whether the last block was padded, in an encoding where that ends the text. */
  private isClosed = false;

  constructor(
    private readonly plan: Plan,
    whole?: Text,
  ) {
    super(whole);
  }

  mostBytes(text: Text, isLast: boolean): number {
    const { plan } = this;
    let end = text.length;
    if (!isLast) return byteCount(plan, this.count + end - pastBlock(plan, this.count + end));
    while (end > 0 && roleAt(plan.roles, text, end - 1) === PADDING) end--;
    return byteCount(plan, this.count + end);
  }

  protected isSpaced(): boolean {
    return this.plan.ignores;
  }

  protected readRun(text: Text, start: number, reach: number, output: Output): number {
    return this.isClosed ? start : decodeRun(this.plan, text, start, reach, output);
  }

  protected readBlock(text: Text, start: number, output: Output): number | Fault {
    const { roles, blockLength } = this.plan;
    let at = start;
    for (; at < text.length && this.count < blockLength; at++) {
      const code = codeAt(text, at);
      if (roleOf(roles, code) !== IGNORED) this.hold(code, this.offset + at);
    }
    const isDue = this.count === blockLength || (this.isClosed && this.count > 0);
    return (isDue ? this.closeBlock(output) : undefined) ?? at;
  }

  /** Applies the decoding rules of docs/errors.md, in their order. */
  protected closeBlock(output: Output): Fault | undefined {
    const { plan, count, codes } = this;
    const { roles } = plan;
    if (this.isClosed) return this.refuse('padding', 0, output);
    const isShort = count < plan.blockLength;
    const valid = isShort ? validLength(plan, count) : count;
    if (valid < count) return this.refuse('length', valid, output);

    let symbols = count;
    while (symbols > 0 && roleOf(roles, codes[symbols - 1]!) === PADDING) symbols--;
    const isPadded = symbols < count;
    if (isPadded && (isShort || symbols === 0 || excess(plan, symbols) > 0)) {
      return this.refuse('padding', symbols, output);
    }

    for (let i = 0; i < symbols; i++) {
      if (roleOf(roles, codes[i]!) < 0) return this.refuse('symbol', i, output);
    }

    const spare = spareBitsOf(plan, symbols, roles[codes[symbols - 1]!]!);
    if (spare !== 0 && plan.checksTrailingBits) return this.refuse('trailing', symbols - 1, output);

    this.writeBlock(symbols, output);
    this.isClosed = isPadded && !plan.concatenates;
    this.release();
    return undefined;
  }

  private writeBlock(symbols: number, output: Output): void {
    const { roles, bitWidth, lsbFirst } = this.plan;
    let bits = 0;
    let bitCount = 0;
    for (let i = 0; i < symbols; i++) {
      const value = roles[this.codes[i]!]!;
      bits = lsbFirst ? bits | (value << bitCount) : (bits << bitWidth) | value;
      bitCount += bitWidth;
      if (bitCount < 8) continue;
      bitCount -= 8;
      output.bytes[output.length++] = lsbFirst ? bits : bits >> bitCount;
      if (lsbFirst) bits >>= 8;
    }
  }

  /** `index` is the place in the block of the character at fault. */
  private refuse(kind: DecodeErrorKind, index: number, output: Output): Fault {
    const context = this.hintContext(kind === 'symbol' ? index + 1 : this.count);
    const explanation = explainLater(this.plan, this.isClosed ? 'closed' : kind, context);
    return this.fault(kind, this.positions[index]!, explanation, output);
  }
}

/** A hint tries its fixes on this reader, so it is made here. */
export const explainLater =
  (plan: Plan, kind: DecodeErrorKind | 'closed', context: HintContext) => (): Hint =>
    explainFault(
      plan,
      kind,
      context,
      (text) => !new BitReader(plan, text).read(text, true, discardOutput()),
    );
