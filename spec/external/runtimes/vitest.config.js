// Imports nothing, as vitest itself is installed at the project's root.
export default {
  test: {
    root: 'spec/external/runtimes',
    include: ['*.spec.js'],
    globalSetup: ['consumer.js'],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
};
