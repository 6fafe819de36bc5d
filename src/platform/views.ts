// A subclass of `Uint8Array` can override any member, so only plain views get past this file.

import { bufferMethods } from './runtime.js';
import { hasOwn } from './self-test.js';

/** Calls the getter that `owner` has for `name`, even if `view` overrides it. */
const getInherited = (owner: object, name: PropertyKey, view: object): unknown =>
  Reflect.get(owner, name, view);

function isPlain(view: ArrayBufferView): view is Uint8Array {
  const prototype: unknown = Object.getPrototypeOf(view);
  const isKnown =
    prototype === Uint8Array.prototype || (!!prototype && prototype === bufferMethods);
  return isKnown && !hasOwn(view, 'length');
}

function replaceView(view: ArrayBufferView): Uint8Array {
  const isTyped = getInherited(Uint8Array.prototype, Symbol.toStringTag, view) !== undefined;
  // A typed array that its buffer no longer holds claims to be empty, but its methods throw.
  if (isTyped) Uint8Array.prototype.keys.call(view);
  const owner = isTyped ? Uint8Array.prototype : DataView.prototype;
  return new Uint8Array(
    getInherited(owner, 'buffer', view) as ArrayBufferLike,
    getInherited(owner, 'byteOffset', view) as number,
    getInherited(owner, 'byteLength', view) as number,
  );
}

/** The bytes of a view or buffer from any realm, never a copy. `undefined` for anything else. */
export function viewBytes(value: unknown): Uint8Array | undefined {
  // An empty view may be a detached one, so it gets the full check. Node 20 can go on reporting the
  // old `length` of such a view in optimised code, but never its first element. Reading that first
  // also tells V8 the view's shape, which makes `isPlain` cheaper.
  if (ArrayBuffer.isView(value) && (value as Uint8Array)[0] !== undefined && isPlain(value))
    return value;
  try {
    // Only a real, attached buffer gets past the DataView constructor.
    return replaceView(ArrayBuffer.isView(value) ? value : new DataView(value as ArrayBuffer));
  } catch {
    return undefined;
  }
}
