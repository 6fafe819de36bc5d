import { assignRoles } from '../../core/alphabet/roles.js';
import type { Text } from '../../core/arguments.js';
import { createCodec, showInConsole } from '../../core/codec/create.js';
import type { Output } from '../../core/codec/output.js';
import type { FullCodec } from '../../core/codec/types.js';
import type { Fault } from '../../core/fault.js';
import { once } from '../../platform/self-test.js';
import { PLAIN_BACKENDS, type BackendSet } from '../backends/backend.js';
import { createGroupPlan, type GroupPlan } from '../backends/scalar/group-plan.js';
import { writeColumns } from '../backends/scalar/groups.js';
import { BlockFormat } from '../block-format.js';
import type { BlockReader } from '../block-reader.js';
import { AdobeReader, countZeroGroups } from './adobe-reader.js';
import { GroupReader } from './reader.js';

/** One kind of base85, or base45, as plain data. */
export interface Dialect {
  symbols: string;
  /** Adobe's extras: `z` for a group of zeros, and `<~` and `~>` around the text. */
  adobe?: boolean;
  /** Characters that decoding skips. */
  ignore?: string;
  /** Ends each line of this many columns, and the last, with a line feed. */
  lineWidth?: number;
}

function compileDialect(
  { symbols, adobe, ignore, lineWidth = 0 }: Dialect,
  backends: BackendSet,
): GroupPlan {
  const blockBytes = symbols.length === 85 ? 4 : 2;
  return createGroupPlan({
    symbols,
    roles: assignRoles(symbols, ignore),
    zeroGroup: adobe ? 'z'.charCodeAt(0) : -1,
    blockBytes,
    blockLength: blockBytes + 1,
    lineWidth,
    separator: lineWidth > 0 ? '\n' : '',
    between: false,
    backends,
  });
}

/** The core of base85 and base45. A short last group of `n` bytes is `n + 1` characters. */
class GroupFormat extends BlockFormat<GroupPlan> {
  protected columnCount(bytes: Uint8Array): number {
    return bytes.length + Math.ceil(bytes.length / this.plan.blockBytes);
  }

  writeColumns(bytes: Uint8Array, at: number): number {
    return writeColumns(this.plan, bytes, at);
  }

  openReader(whole?: Text): BlockReader {
    return new GroupReader(this.plan, whole);
  }

  checkLength(): undefined {
    return undefined;
  }
}

/** With `z`, a text may be shorter than its bytes, so work in place may need a copy of its input. */
class AdobeFormat extends GroupFormat {
  protected override columnCount(bytes: Uint8Array): number {
    let zeroGroups = 0;
    for (let i = 3; i < bytes.length; i += 4) {
      if (bytes[i] === 0 && (bytes[i - 1]! | bytes[i - 2]! | bytes[i - 3]!) === 0) zeroGroups++;
    }
    return super.columnCount(bytes) - zeroGroups * 4;
  }

  protected override moveAside(bytes: Uint8Array, output: Uint8Array): Uint8Array {
    return bytes.buffer === output.buffer ? new Uint8Array(bytes) : bytes;
  }

  override openReader(whole?: Text): BlockReader {
    return new AdobeReader(this.plan, whole);
  }

  override decodeTo(text: Text, output: Output): Fault | undefined {
    const isOvertaken = output.isInPlace && countZeroGroups(text) > 0;
    return super.decodeTo(isOvertaken ? new Uint8Array(text as Uint8Array) : text, output);
  }
}

/** Only wrapping has a use for `backends`. */
export function createGroupFormat(dialect: Dialect, backends = PLAIN_BACKENDS): BlockFormat {
  const plan = compileDialect(dialect, backends);
  return dialect.adobe ? new AdobeFormat(plan) : new GroupFormat(plan);
}

const dialects = /* @__PURE__ */ new WeakMap<object, Dialect>();

export const dialectOf = (codec: object): Dialect | undefined => dialects.get(codec);

/** The tables are built on first use. */
export function defineGroups(dialect: Dialect, backends?: BackendSet): FullCodec {
  // In base85, several short last groups give the same bytes.
  const isCanonical = dialect.symbols.length === 45 && !dialect.ignore;
  const members = { isCanonical };
  dialects.set(members, dialect);
  showInConsole(members, 'ByteCodec', () => dialect);
  return createCodec(
    members,
    once(() => createGroupFormat(dialect, backends)),
  );
}
