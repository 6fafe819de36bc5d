import { hasOwn } from '../platform/self-test.js';
import { describeValue, refuseType } from './arguments.js';
import { requireRule } from './errors.js';

/** Refuses a misspelt option or a wrong type. `types` has each option's `typeof`. */
export function checkOptions(options: object, types: Record<string, string>): void {
  if (typeof options !== 'object' || !options) refuseType('options', 'an object', options);
  for (const [name, value] of Object.entries(options)) {
    if (!hasOwn(types, name)) {
      throw new TypeError(`unknown option "${name}"; use ${Object.keys(types).join(', ')}`);
    }
    if (value !== undefined && typeof value !== types[name]) {
      refuseType(name, `of type ${types[name]}`, value);
    }
  }
}

/** The arguments after the first: options, or the index and list that `map` and its kin pass. */
export type OptionsOrIndex<Options> = [options?: Options] | [index: number, list: unknown];

/** A number with no list after it stays an error, as it is likely meant for an option's value. */
export const isIndexAndList = (rest: OptionsOrIndex<unknown>): boolean =>
  typeof rest[0] === 'number' && rest[1] !== undefined;

export function readOptions<Options extends object>(
  rest: OptionsOrIndex<Options>,
  types: Record<string, string>,
): Options | undefined {
  if (rest.length === 0 || rest[0] === undefined || isIndexAndList(rest)) return undefined;
  checkOptions(rest[0] as Options, types);
  return rest[0] as Options;
}

// Checks plain data against its shape.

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
    requireRule(false, 'field', `${name} must be of type ${type}, not ${describeValue(value)}`);
  }
  if (typeof shape === 'string') return value;

  const copy: Record<string, unknown> = {};
  const known = Object.keys(shape.fields);
  for (const key of known.concat(Object.keys(value as object))) {
    if (!hasOwn(shape.fields, key)) {
      requireRule(false, 'field', `unknown field ${JSON.stringify(key)}; use ${known.join(', ')}`);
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
