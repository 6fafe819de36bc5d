// Checks plain data against its shape.

import { describeValue } from '../arguments/describe.js';
import { demand } from '../errors/specification-error.js';
import { hasOwn } from '../host/trust.js';

/** A `typeof`, or the fields of an object. */
export type Shape = string | ObjectShape;

export interface ObjectShape {
  fields: Record<string, Shape>;
  required?: string[];
  nullable?: string[];
}

/** A deep copy of `value`, which may have neither unknown keys nor wrong types. */
export function readFields<Value>(value: Value, shape: Shape, name: string): Value {
  const type = typeof shape === 'string' ? shape : 'object';
  if (typeof value !== type || value === null || Array.isArray(value)) {
    demand(false, 'field', `${name} must be of type ${type}, not ${describeValue(value)}`);
  }
  if (typeof shape === 'string') return value;

  const copy: Record<string, unknown> = {};
  const known = Object.keys(shape.fields);
  for (const key of known.concat(Object.keys(value as object))) {
    if (!hasOwn(shape.fields, key)) {
      demand(false, 'field', `unknown field ${JSON.stringify(key)}; use ${known.join(', ')}`);
    }
    if (key in copy) continue;
    const field = (value as Record<string, unknown>)[key];
    if (field === null && shape.nullable?.includes(key)) {
      copy[key] = null;
    } else if (field !== undefined || shape.required?.includes(key)) {
      copy[key] = readFields(field, shape.fields[key]!, key);
    }
  }
  return copy as Value;
}
