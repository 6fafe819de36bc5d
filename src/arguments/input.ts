import { attempt } from '../host/trust.js';
import { viewBytes } from '../host/views.js';
import type { Text } from '../text/text.js';
import type { BytesLike, TextLike } from '../codec/types.js';

/** What a wrong argument is, in words that show none of its data. */
export function describeValue(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'an array';
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (type === 'Promise') return 'a promise; await it';
  return type === 'Object' ? 'an object' : `an object of type ${type}`;
}

export function refuseType(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`${name} must be ${wanted}, not ${describeValue(value)}`);
}

function refuseAsBytes(name: string, wanted: string, value: unknown): never {
  const isBuffer = attempt((): unknown => Reflect.get(ArrayBuffer.prototype, 'byteLength', value));
  if (ArrayBuffer.isView(value) || isBuffer !== undefined) {
    throw new TypeError(`${name} must be ${wanted}, not detached or out of bounds`);
  }
  const advice = name === 'bytes' && typeof value === 'string' ? '; use encodeText' : '';
  throw new TypeError(`${name} must be ${wanted}, not ${describeValue(value)}${advice}`);
}

/** A plain view of `value`, never a copy. Reading it runs none of the user's code. */
export const toBytes = (value: BytesLike, name = 'bytes'): Uint8Array =>
  viewBytes(value) ?? refuseAsBytes(name, 'a buffer or a view', value);

export function toText(value: TextLike): Text {
  if (typeof value === 'string') return value;
  return viewBytes(value) ?? refuseAsBytes('text', 'a string, a buffer or a view', value);
}
