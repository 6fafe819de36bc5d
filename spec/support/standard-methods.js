// The TC39 methods of `Uint8Array`, with their leniencies, for a realm on a Node that lacks them.

/** Runs in the realm. `faults` may replace each part with a wrong one. */
function install(NodeBuffer, calls, faults) {
  const { set } = Uint8Array.prototype;
  const contents = (view) => NodeBuffer.from(new Uint8Array(view).buffer);
  const parts = {
    prepare: (text) => text,
    fill: (target, bytes) => set.call(target, bytes.subarray(0, contents(target).length)),
    make: (bytes) => Uint8Array.from(bytes),
    ...faults,
  };

  function readHex(given) {
    const text = parts.prepare(given);
    if (text.length % 2 > 0 || /[^\da-f]/i.test(text)) throw new SyntaxError();
    return NodeBuffer.from(text, 'hex');
  }

  function readBase64(given, { alphabet = 'base64' } = {}) {
    const text = parts.prepare(given).replace(/[\t\n\f\r ]/g, '');
    const symbols = text.length % 4 === 0 ? text.replace(/==?$/, '') : text;
    const invalid = alphabet === 'base64' ? /[^a-z\d+/]/i : /[^\w-]/;
    if (symbols.length % 4 === 1 || invalid.test(symbols)) throw new SyntaxError();
    return NodeBuffer.from(symbols, 'base64');
  }

  function setFrom(target, bytes) {
    parts.fill(target, bytes);
    return { written: Math.min(bytes.length, contents(target).length) };
  }

  const onViews = {
    toHex() {
      return contents(this).toString('hex');
    },
    toBase64({ alphabet = 'base64' } = {}) {
      const text = contents(this).toString(alphabet);
      return text.padEnd(Math.ceil(text.length / 4) * 4, '=');
    },
    setFromHex(text) {
      return setFrom(this, readHex(text));
    },
    setFromBase64(text, options) {
      return setFrom(this, readBase64(text, options));
    },
  };
  const onType = {
    fromHex: (text) => parts.make(readHex(text)),
    fromBase64: (text, options) => parts.make(readBase64(text, options)),
  };
  for (const [owner, methods] of [
    [Uint8Array.prototype, onViews],
    [Uint8Array, onType],
  ]) {
    for (const [name, method] of Object.entries(methods)) {
      // A proxy prints as native code, as the library asks of a method.
      owner[name] = new Proxy(method, {
        apply(...call) {
          calls.push(name);
          return Reflect.apply(...call);
        },
      });
    }
  }
}

/** A script for a realm that has `NodeBuffer` and a list of `calls`. `faults` is source too. */
export const standardMethods = (faults = '') => `(${install})(NodeBuffer, calls, { ${faults} });`;
