// The one checker of options and specifications.

import { hasOwn } from '../platform/self-test.js';
import { describeValue } from './arguments.js';
import { SpecificationError } from './errors.js';

/** A `typeof`, `'any'` for a value that its user checks, or the fields of an object. */
export type Shape = string | ObjectShape;

export interface ObjectShape {
  fields: Record<string, Shape>;
  required?: string[];
  nullable?: string[];
}

/** What a key is called, and the error for a bad one. */
export interface Wording {
  key: string;
  createError(message: string): Error;
}

const FIELD: Wording = {
  key: 'field',
  createError: (message) => new SpecificationError('field', message),
};

const OPTION: Wording = { key: 'option', createError: (message) => new TypeError(message) };

function readShape<Value>(value: Value, shape: Shape, name: string, wording: Wording): Value {
  if (shape === 'any') return value;
  const type = typeof shape === 'string' ? shape : 'object';
  if (typeof value !== type || value === null || Array.isArray(value)) {
    throw wording.createError(`${name} must be of type ${type}, not ${describeValue(value)}`);
  }
  if (typeof shape === 'string') return value;

  const { fields, required, nullable } = shape;
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(fields)) {
    const field = (value as Record<string, unknown>)[key];
    if (field === null && nullable?.includes(key)) {
      copy[key] = null;
    } else if (field !== undefined || required?.includes(key)) {
      copy[key] = readShape(field, fields[key]!, key, wording);
    }
  }
  for (const key of Object.keys(value as object)) {
    if (hasOwn(fields, key)) continue;
    const known = Object.keys(fields).join(', ');
    throw wording.createError(`unknown ${wording.key} ${JSON.stringify(key)}; use ${known}`);
  }
  return copy as Value;
}

/** A deep copy of a specification's data. An unknown key or a wrong type is a `SpecificationError`. */
export const readFields = <Value>(value: Value, shape: Shape, name: string): Value =>
  readShape(value, shape, name, FIELD);

/** A deep copy of `options`. An unknown key or a wrong type is a `TypeError`. */
export function checkOptions<Options>(
  options: Options,
  fields: ObjectShape['fields'],
  wording = OPTION,
): Options {
  if (typeof options === 'object' && options)
    return readShape(options, { fields }, 'options', wording);
  throw wording.createError(`options must be an object, not ${describeValue(options)}`);
}

/** The arguments after the first: options, or the index and list that `map` and its kin pass. */
export type OptionsOrIndex<Options> = [options?: Options] | [index: number, list: unknown];

/** A number with no list after it stays an error, as it is likely meant for an option's value. */
export const isIndexAndList = (rest: OptionsOrIndex<unknown>): boolean =>
  typeof rest[0] === 'number' && rest[1] !== undefined;

export function readOptions<Options extends object>(
  rest: OptionsOrIndex<Options>,
  fields: ObjectShape['fields'],
): Options | undefined {
  if (rest.length === 0 || rest[0] === undefined || isIndexAndList(rest)) return undefined;
  return checkOptions(rest[0] as Options, fields);
}
