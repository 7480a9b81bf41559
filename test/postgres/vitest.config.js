import base from '../../vitest.config.js';

// The handler tests and the store's contract again, on PostgreSQL, and the tests that need it.
export default {
  ...base,
  test: {
    ...base.test,
    include: [
      'test/{commands,discord/roles,postgres}/**/*.test.ts',
      'test/storage/{contract,first-buttons,migrating,upgrade}.test.ts',
    ],
    exclude: [],
    globalSetup: 'test/postgres/server.ts',
    env: { TEST_DATABASE: 'postgres' },
  },
};
