const NODE_INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Makes `console.log` of `target` show what `describe` gives, in Node, Deno and Bun. */
export function showInConsole(target: object, name: string, describe: () => object): void {
  const value = (): string => `${name} ${JSON.stringify(describe())}`;
  Object.defineProperty(target, NODE_INSPECT, { value });
}
