import { IGNORED, roleOf } from '../../core/alphabet/roles.js';
import type { Text } from '../../core/arguments.js';
import { discardOutput, type Output } from '../../core/codec/output.js';
import type { Fault } from '../../core/fault.js';
import { explainInvalid, explainStart, findInvalid } from '../../core/hints/diagnose.js';
import type { Hint } from '../../core/hints/hint.js';
import { codeAt } from '../../core/text/text.js';
import type { GroupPlan } from '../backends/scalar/group-plan.js';
import { decodeRun } from '../backends/scalar/groups.js';
import { BlockReader } from '../block-reader.js';

/** The decoder of base85 and base45. */
export class GroupReader extends BlockReader {
  constructor(
    protected readonly plan: GroupPlan,
    whole?: Text,
  ) {
    super(whole);
  }

  mostBytes(text: Text, isLast: boolean): number {
    const { blockLength, blockBytes } = this.plan;
    const length = this.count + text.length;
    const lastBytes = isLast ? Math.max((length % blockLength) - 1, 0) : 0;
    return Math.floor(length / blockLength) * blockBytes + lastBytes;
  }

  protected isSpaced(): boolean {
    return false;
  }

  protected readRun(text: Text, start: number, reach: number, output: Output): number {
    return decodeRun(this.plan, text, start, reach, output);
  }

  protected readBlock(text: Text, start: number, output: Output): number | Fault {
    let at = start;
    while (at < text.length) {
      const code = codeAt(text, at);
      const position = this.offset + at;
      at++;
      if (roleOf(this.plan.roles, code) === IGNORED) continue;
      const fault = this.take(code, position, output);
      if (fault) return fault;
      if (this.count === 0) break;
    }
    return at;
  }

  /** Takes a character that is not ignored. */
  protected take(code: number, position: number, output: Output): Fault | undefined {
    this.hold(code, position);
    return this.count === this.plan.blockLength ? this.closeBlock(output) : undefined;
  }

  protected closeBlock(output: Output): Fault | undefined {
    const { count, codes, positions } = this;
    const { roles, blockBytes } = this.plan;
    const digits = codes.slice(0, count).map((code) => roleOf(roles, code));
    const bad = digits.findIndex((digit) => digit < 0);
    if (count === 1) {
      const why = bad < 0 ? 'the last group has one character' : this.explainCharacter(bad);
      return this.fault('length', positions[0]!, why, output);
    }
    if (bad >= 0) return this.fault('symbol', positions[bad]!, this.explainCharacter(bad), output);

    const size = count - 1;
    const value = blockBytes === 4 ? base85Value(digits) : base45Value(digits);
    if (value >= 256 ** size) {
      const bits = blockBytes === 4 ? 32 : size * 8;
      return this.fault('range', positions[0]!, `the group does not fit ${bits} bits`, output);
    }
    for (let i = size - 1; i >= 0; i--) output.bytes[output.length++] = value >>> (i * 8);
    this.release();
    return undefined;
  }

  private explainCharacter(index: number): () => Hint {
    const { plan } = this;
    if (this.codes[index] === plan.zeroGroup) return () => 'found "z" inside a group';
    const { head, text, start, end } = this.hintContext(index + 1);
    const accepts = (fixed: string): boolean =>
      !new GroupReader(plan, fixed).read(fixed, true, discardOutput());
    return () =>
      explainStart(plan, head) ||
      explainInvalid({ alphabet: plan, text, accepts }, findInvalid(plan.roles, text, start, end));
  }
}

/** The highest digit stands for each missing one, which makes up for what the encoder cut off. */
function base85Value(digits: number[]): number {
  let group = 0;
  for (let i = 0; i < 5; i++) group = group * 85 + (digits[i] ?? 84);
  return Math.floor(group / 256 ** (5 - digits.length));
}

const base45Value = (digits: number[]): number =>
  digits.reduceRight((value, digit) => value * 45 + digit);
