import { describeValue } from '../core/arguments.js';
import { checkOptions } from '../core/options.js';

export function checkMethods(codec: { encode: unknown; decode: unknown }, name = 'a codec'): void {
  if (typeof codec?.encode === 'function' && typeof codec.decode === 'function') return;
  throw new TypeError(
    `${name} must have encode and decode methods, which ${describeValue(codec)} lacks`,
  );
}

/** Refuses any option but `names`. A number is the index that `forEach` passes, and means no options. */
export function takeOptions<Options extends object>(
  given: Options | number | undefined,
  names: (keyof Options)[],
): Partial<Options> {
  if (given === undefined || typeof given === 'number') return {};
  return checkOptions(given, Object.fromEntries(names.map((name) => [name, 'any'])));
}
