import type { Text } from '../arguments/types.js';
import { PLAIN_BACKENDS, type BackendSet } from '../backends/backend.js';
import { encodePieces, encodeString } from '../backends/base85-base45.js';
import type { GroupPlan } from '../backends/scalar/group-plan.js';
import { BlockFormat } from '../blocks/block-format.js';
import type { BlockReader } from '../blocks/block-reader.js';
import { defineCodec, ownCore } from '../codec/core.js';
import { showInConsole } from '../codec/inspect.js';
import type { Output, Sink } from '../codec/output.js';
import type { FullCodec } from '../codec/types.js';
import type { Fault } from '../errors/fault.js';
import { hasOwn, once } from '../host/trust.js';
import { wrappedLength, type Cursor } from '../text/lines.js';
import { AdobeReader, countZeroGroups } from './adobe-reader.js';
import { compileDialect, type Dialect } from './dialect.js';
import { GroupReader } from './reader.js';

/** The core of base85 and base45. A short last group of `n` bytes is `n + 1` characters. */
class GroupFormat extends BlockFormat {
  readonly blockBytes: number;

  constructor(protected readonly plan: GroupPlan) {
    super();
    this.blockBytes = plan.blockBytes;
  }

  protected columnCount(bytes: Uint8Array): number {
    return bytes.length + Math.ceil(bytes.length / this.blockBytes);
  }

  textLength(bytes: Uint8Array, cursor: Cursor): number {
    return wrappedLength(this.plan, this.columnCount(bytes), cursor);
  }

  writeString(bytes: Uint8Array, cursor: Cursor, length: number): string {
    return encodeString(this.plan, bytes, cursor, length);
  }

  writePieces(bytes: Uint8Array, cursor: Cursor, sink: Sink): void {
    encodePieces(this.plan, bytes, cursor, sink);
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
    const isOvertaken = output.owner === 'text' && countZeroGroups(text) > 0;
    return super.decodeTo(isOvertaken ? new Uint8Array(text as Uint8Array) : text, output);
  }
}

/** Only wrapping has a use for `backends`. */
export function createGroupFormat(dialect: Dialect, backends = PLAIN_BACKENDS): BlockFormat {
  const plan = compileDialect(dialect, backends);
  return dialect.adobe ? new AdobeFormat(plan) : new GroupFormat(plan);
}

/** Under this key a codec holds its dialect, where another copy of the package can find it too. */
const DIALECT = /* @__PURE__ */ Symbol.for('data-encoding.dialect');

export function dialectOf(codec: unknown): Dialect | undefined {
  const object = Object(codec) as { [DIALECT]: Dialect };
  return hasOwn(object, DIALECT) ? object[DIALECT] : undefined;
}

/** The format of a codec that `defineGroups` made. */
export function groupFormatOf(codec: object): BlockFormat | undefined {
  const dialect = dialectOf(codec);
  return dialect && ((ownCore(codec) as BlockFormat | undefined) ?? createGroupFormat(dialect));
}

/** The tables are built on first use. */
export function defineGroups(dialect: Dialect, backends?: BackendSet): FullCodec {
  // In base85, several short last groups give the same bytes.
  const isCanonical = dialect.symbols.length === 45 && !dialect.ignore;
  const members = Object.defineProperty({ isCanonical }, DIALECT, {
    value: Object.freeze(dialect),
  });
  showInConsole(members, 'ByteCodec', () => dialect);
  return defineCodec(
    members,
    once(() => createGroupFormat(dialect, backends)),
  );
}
