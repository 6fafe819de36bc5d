/** From the top down. A folder may use only those on the lines below its own. */
const LAYERS = [
  ['cli', 'testing'],
  ['index.ts'],
  ['detect'],
  ['id', 'envelope'],
  ['presets'],
  ['stream', 'integer', 'compose'],
  ['radix'],
  ['encoding', 'groups'],
  ['backends'],
  ['tables'],
  ['codec'],
  ['host'],
];

const inAny = (folders) => `^src/(${folders.join('|')})(/|$)`;

const oneWay = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => ({
    name: `${folder}-uses-only-lower-layers`,
    from: { path: inAny([folder]) },
    to: { path: '^src/', pathNot: inAny([folder, ...LAYERS.slice(depth + 1).flat()]) },
  })),
);

const rules = [
  ...oneWay,
  {
    name: 'every-folder-has-a-layer',
    from: { path: '^src/', pathNot: inAny(LAYERS.flat()) },
    to: {},
  },
  {
    name: 'no-cycles',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  {
    name: 'the-workspace-is-private',
    from: { pathNot: '^src/backends/' },
    to: { path: '^src/backends/', pathNot: '/(bit-stream|groups|settings)\\.ts$' },
  },
  {
    name: 'the-kit-uses-only-the-public-api',
    from: { path: '^src/testing/' },
    to: { path: '^src/', pathNot: '^src/(testing/|index\\.ts|codec/input\\.ts)' },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
