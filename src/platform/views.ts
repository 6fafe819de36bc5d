// A subclass of `Uint8Array` can override any member, so only plain views get past this file.

import { bufferMethods } from './runtime.js';
import { attempt, hasOwn } from './self-test.js';

/** Calls the getter that `owner` has for `name`, even if `view` overrides it. */
const getInherited = (owner: object, name: PropertyKey, view: object): unknown =>
  Reflect.get(owner, name, view);

/**
 * An empty view may be a detached one, so it does not count. Node 20 can go on reporting the old
 * `length` of a detached view in optimised code, but never its first element.
 */
function isPlain(value: unknown): value is Uint8Array {
  if (!ArrayBuffer.isView(value) || (value as Uint8Array)[0] === undefined) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isKnown = prototype === Uint8Array.prototype || prototype === bufferMethods;
  return isKnown && !hasOwn(value, 'length');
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

function viewOther(value: unknown): Uint8Array | undefined {
  // Only a real, attached buffer gets past the DataView constructor.
  return attempt(() =>
    replaceView(ArrayBuffer.isView(value) ? value : new DataView(value as ArrayBuffer)),
  );
}

/** The bytes of a view or buffer from any realm, never a copy. `undefined` for anything else. */
export const viewBytes = (value: unknown): Uint8Array | undefined =>
  isPlain(value) ? value : viewOther(value);
