import type { SpecificationData } from '../../core/alphabet/data.js';
import { hasSpecification, tablesOf } from '../../core/alphabet/introspect.js';
import { byteCount, columnCount, validLength } from '../../core/alphabet/lengths.js';
import { interpret } from '../../core/alphabet/roles.js';
import {
  compile,
  encodeAlign,
  isCanonical,
  toRules,
  type Rules,
  type Tables,
} from '../../core/alphabet/rules.js';
import { describeValue } from '../../core/arguments.js';
import { createCodec, showInConsole } from '../../core/codec/create.js';
import { DecodeError } from '../../core/errors.js';
import { wholeText, wrappedLength } from '../../core/text/lines.js';
import { once } from '../../platform/self-test.js';
import { createPlan, type BackendSet } from '../backends/backend.js';
import { BitFormat } from './format.js';

/** Up to 2^50, the arithmetic on lengths is exact. */
const LENGTH_LIMIT = 0x4_0000_0000_0000;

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
  const format = once(() => new BitFormat(createPlan(compiled ?? compile(data), backends)));
  const members = {
    bitWidth: rules.bitWidth,
    isCanonical: isCanonical(rules, data),
    encodeAlign: encodeAlign(rules),
    encodeLength: (bytes: number) => encodeLength(rules, bytes),
    decodeLength: (length: number) => decodeLength(rules, length),
    interpret: (character: string) => interpret(format().plan.roles, character),
    specification,
    // Specifications that behave the same compile to equal tables.
    equals: (other: unknown) =>
      hasSpecification(other) && JSON.stringify(compile(data)) === JSON.stringify(tablesOf(other)),
  };
  showInConsole(members, 'Encoding', () => data);
  return createCodec(members, format);
}
