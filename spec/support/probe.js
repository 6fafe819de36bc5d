/** How often the library has really called into each back end. Bundled copies share it. */
export const calls = (globalThis.backendCalls ??= { simd: 0, native: 0 });

/** A proxy passes for the runtime's own function, where a wrapper would be taken for a polyfill. */
const counted = (backend, method) =>
  new Proxy(method, {
    apply(target, receiver, args) {
      calls[backend]++;
      return Reflect.apply(target, receiver, args);
    },
  });

/** Must run before the library is first used, which takes the runtime's methods once. */
export function countBackendCalls() {
  // Where test files share a process, the set-up runs again for each.
  if (globalThis.isCountingCalls) return;
  globalThis.isCountingCalls = true;
  const prototypes = [globalThis.Buffer?.prototype ?? {}, Uint8Array.prototype];
  const names = [
    'base64Slice',
    'base64urlSlice',
    'base64Write',
    'toBase64',
    'setFromBase64',
    'toHex',
    'hexSlice',
    'setFromHex',
  ];
  for (const prototype of prototypes) {
    for (const name of names.filter((name) => name in prototype)) {
      prototype[name] = counted('native', prototype[name]);
    }
  }
  if (!globalThis.WebAssembly) return;
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (module, imports) {
    // The kernels import nothing, so this is someone else's module.
    if (imports) return new Instance(module, imports);
    const entries = Object.entries(new Instance(module).exports);
    const count = (value) => (typeof value === 'function' ? counted('simd', value) : value);
    return { exports: Object.fromEntries(entries.map(([name, value]) => [name, count(value)])) };
  };
}

export const BACKENDS = {
  scalar: { simd: false, native: false },
  simd: { simd: true, native: false },
  native: { simd: false, native: true },
  all: { simd: true, native: true },
};
