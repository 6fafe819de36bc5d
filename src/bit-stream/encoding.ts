import { describeValue } from '../arguments/describe.js';
import type { BackendSet } from '../backends/backend.js';
import { defineCodec } from '../codec/core.js';
import { showInConsole } from '../codec/inspect.js';
import { DecodeError } from '../errors/decode-error.js';
import { once } from '../host/trust.js';
import type { SpecificationData } from '../rules/data.js';
import { byteCount, columnCount, validLength } from '../rules/lengths.js';
import { encodeAlign, isCanonical, toRules, type Rules } from '../rules/rules.js';
import { hasSpecification, tablesOf } from '../rules/stated.js';
import { compile, type Tables } from '../rules/tables.js';
import { wholeText, wrappedLength } from '../text/lines.js';
import { interpret } from '../text/roles.js';
import { BitFormat } from './bit-format.js';

/** Up to this, the arithmetic on lengths is exact. */
const LENGTH_LIMIT = 2 ** 50;

function checkLength(value: number): number {
  if (Number.isSafeInteger(value) && value >= 0 && value <= LENGTH_LIMIT) return value;
  const given = typeof value === 'number' ? value : describeValue(value);
  throw new RangeError(`length must be a whole number from 0 to 2**50, not ${given}`);
}

const encodeLength = (rules: Rules, bytes: number): number =>
  checkLength(wrappedLength(rules, columnCount(rules, checkLength(bytes)), wholeText()));

function decodeLength(rules: Rules, length: number): number {
  const valid = validLength(rules, checkLength(length));
  if (valid < length && !rules.ignores) throw new DecodeError('length', valid);
  return byteCount(rules, valid);
}

/** The members of an `Encoding`. Without `compiled`, the tables are built on first use. */
export function createEncoding<Specification>(
  backends: BackendSet,
  data: SpecificationData,
  specification: () => Specification,
  compiled?: Tables,
) {
  const rules = toRules(data);
  const format = once(() => new BitFormat(compiled ?? compile(data), backends));
  const members = {
    bitWidth: rules.bitWidth,
    isCanonical: isCanonical(rules, data),
    encodeAlign: encodeAlign(rules),
    encodeLength: (bytes: number) => encodeLength(rules, bytes),
    decodeLength: (length: number) => decodeLength(rules, length),
    interpret: (character: string) => interpret(format().tables.roles, character),
    specification,
    // Fresh tables are level wherever two specifications differ without effect.
    equals: (other: unknown) =>
      hasSpecification(other) && JSON.stringify(compile(data)) === JSON.stringify(tablesOf(other)),
  };
  showInConsole(members, 'Encoding', () => data);
  return defineCodec(members, format);
}
