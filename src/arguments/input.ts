import { attempt } from '../host/trust.js';
import { viewBytes } from '../host/views.js';
import { describeValue } from './describe.js';
import type { BytesLike, Text, TextLike } from './types.js';

function refuseAsBytes(name: string, wanted: string, value: unknown, forString?: string): never {
  const isBuffer = attempt((): unknown => Reflect.get(ArrayBuffer.prototype, 'byteLength', value));
  if (ArrayBuffer.isView(value) || isBuffer !== undefined) {
    throw new TypeError(`${name} must be ${wanted}, not detached or out of bounds`);
  }
  const advice = forString && typeof value === 'string' ? `; use ${forString}` : '';
  throw new TypeError(`${name} must be ${wanted}, not ${describeValue(value)}${advice}`);
}

/**
 * A plain view of `value`, never a copy. Reading it runs none of the user's code. `forString` is what
 * to use for a string.
 */
export const toBytes = (value: BytesLike, name = 'bytes', forString?: string): Uint8Array =>
  viewBytes(value) ?? refuseAsBytes(name, 'a buffer or a view', value, forString);

export function toText(value: TextLike): Text {
  if (typeof value === 'string') return value;
  return viewBytes(value) ?? refuseAsBytes('text', 'a string, a buffer or a view', value);
}
