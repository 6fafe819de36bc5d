import { escapeOne } from './rules.js';

export const fieldsOf = (object) =>
  Object.entries(object).map(([name, value]) => `${name}: ${literal(value)}`);

/** A string, a number, a boolean or an object of those, as TypeScript. */
export function literal(value) {
  if (typeof value === 'object') return `{ ${fieldsOf(value).join(', ')} }`;
  if (typeof value !== 'string') return `${value}`;
  return `'${value.replace(/[\0-\x1f\x7f\\]/g, escapeOne).replaceAll("'", "\\'")}'`;
}
