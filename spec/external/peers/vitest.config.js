import base from '../../../vitest.config.js';

export default {
  ...base,
  test: {
    ...base.test,
    projects: undefined,
    include: ['spec/external/peers/*.spec.js'],
    exclude: ['**/node_modules/**'],
  },
};
