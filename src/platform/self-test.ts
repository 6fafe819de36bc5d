// An application can replace any of the runtime's functions, and many do. So each must pass a
// self-test, at its first use, before the library relies on it.

import { matches } from './patterns.js';

/** Calls `make` at the first call, and keeps its value. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** What `action` returns, or `undefined` if it throws. */
export function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** What `find` returns, if it exists and passes `test`. An exception from either counts as a failure. */
export function selfTested<Tool>(
  find: () => Tool | undefined,
  test: (tool: Tool) => boolean,
): Tool | undefined {
  const tool = attempt(find);
  return tool !== undefined && attempt(() => test(tool)) ? tool : undefined;
}

export const hasOwn = (object: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, key);

/**
 * `method`, unless it is written in JavaScript, which is slower than our own path. core-js makes
 * its functions print as native code, but cannot take their `prototype` away.
 */
export function builtIn<Method extends object>(method: Method | undefined): Method | undefined {
  if (typeof method !== 'function' || hasOwn(method, 'prototype')) return undefined;
  return matches(Function.prototype.toString.call(method), /\{\s*\[native code]\s*}$/)
    ? method
    : undefined;
}

/** Bytes with no `length` and no methods. A runtime's own code needs neither; a polyfill does. */
export function bareBytes(bytes: Uint8Array): Uint8Array {
  const view = [bytes.buffer, bytes.byteOffset, bytes.length];
  return Reflect.construct(Uint8Array, view, Object) as Uint8Array;
}
