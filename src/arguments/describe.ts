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
