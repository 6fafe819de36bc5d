/** An integer argument: a `bigint`, or a `number` that is a safe integer. */
export type IntegerLike = bigint | number;

export function toBigInt(value: IntegerLike): bigint {
  if (typeof value === 'bigint') return value;
  if (typeof value !== 'number') {
    throw new TypeError(`the value must be a bigint or a number, not of type ${typeof value}`);
  }
  if (Number.isSafeInteger(value)) return BigInt(value);
  throw new RangeError(
    Number.isInteger(value)
      ? 'the value is past 2**53 - 1, where a number may be rounded; pass a bigint'
      : 'the value is not a whole number',
  );
}

/** Refuses a misspelt option or a wrong type. `types` has each option's `typeof`. */
export function checkOptions(options: object, types: Record<string, string>): void {
  if (typeof options !== 'object' || !options) throw new TypeError('options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) throw new TypeError(`unknown option "${name}"`);
    if (value !== undefined && typeof value !== types[name]) {
      throw new TypeError(`${name} must be of type ${types[name]}`);
    }
  }
}

export function checkCount(name: string, value: number, most: number, least = 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}`);
}
