// The runtime keeps the text of its last match in `RegExp.input`, where any code can read it. So every
// pattern runs through this file, which then overwrites that with an empty match.

function forget<Value>(value: Value): Value {
  // A bundler would drop a test whose result is not used.
  if (/^/.test('')) return value;
  throw new TypeError('RegExp is broken');
}

/** `pattern` is not global. */
export const matches = (text: string, pattern: RegExp): boolean =>
  pattern.test(text) && forget(true);

export const search = (text: string, pattern: RegExp): number => forget(text.search(pattern));

export const match = (text: string, pattern: RegExp): RegExpExecArray | null =>
  forget(pattern.exec(text));

export const split = (text: string, pattern: RegExp): string[] => forget(text.split(pattern));

export const replace = (text: string, pattern: RegExp, change: (found: string) => string): string =>
  forget(text.replace(pattern, change));

export const remove = (text: string, pattern: RegExp): string => forget(text.replace(pattern, ''));
