const show = (value) =>
  JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item));

/** Throws unless the two are alike. `context` is what it takes to repeat the case. */
export function same(what, actual, expected, context) {
  if (actual === expected || show(actual) === show(expected)) return;
  const brief = (value) => show(value)?.slice(0, 2000);
  throw new Error(`${what} gave ${brief(actual)}, not ${brief(expected)}, for ${brief(context)}`);
}

/** Tries `count` cases, and returns that count. */
export function batch(tryCase, count = 100) {
  for (let i = 0; i < count; i++) tryCase();
  return count;
}

/** The result of `action`, or the kind or name of what it threw; if asked, with its place. */
export function resultOf(action, withPlace = false) {
  try {
    return action();
  } catch (error) {
    const place = withPlace ? ` at ${[error.position, error.read, error.written]}` : '';
    return `threw ${error.kind ?? error.name}${place}`;
  }
}
