/** From the top down. A folder may use only those on the lines below its own. */
const LAYERS = [
  ['cli', 'testing', 'workerd.ts'],
  ['index.ts', 'for-command.ts'],
  ['formats', 'mini'],
  ['presets'],
  ['encoding', 'numbers'],
  ['core'],
  ['platform'],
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
    to: { circular: true },
  },
  {
    name: 'the-workspace-is-private',
    from: { pathNot: '^src/encoding/(backends/|(dispatch|block-format)\\.ts)' },
    to: { path: '^src/encoding/backends/(workspace|layout|windows)\\.ts$' },
  },
  {
    name: 'mini-brings-no-format-of-the-main-entry',
    from: { path: '^src/mini/' },
    to: { path: inAny(['encoding', 'numbers', 'presets']), pathNot: 'presets/alphabets\\.ts' },
  },
  {
    name: 'the-command-uses-the-public-api-and-one-module',
    from: { path: '^src/cli/' },
    to: { path: '^src/', pathNot: '^src/(cli/|index\\.ts|for-command\\.ts)' },
  },
  {
    name: 'the-kit-uses-only-the-public-api',
    from: { path: '^src/testing/' },
    to: { path: '^src/', pathNot: '^src/(testing/|index\\.ts|core/(arguments|options)\\.ts)' },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
