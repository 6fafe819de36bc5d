import { hasOwn } from '../host/trust.js';
import { refuseType } from './describe.js';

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
