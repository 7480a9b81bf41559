import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { FixableError } from '../../../src/app/core/fixable-error.js';
import { describeDatabase, readUrl } from '../../../src/storage/postgres/url.js';

const read = (url: string) => readUrl(url, 'DATABASE_URL')[0];

describe('a PostgreSQL URL', () => {
  it.each(['a?b', 'a#b', '12?b', '12#b', 'a b', '50%off', 'a%z?b', 'a@b', 'a:b', 'a+b&c=[d]$'])(
    'may have the password %s, encoded or not',
    (password) => {
      for (const written of [password, encodeURIComponent(password)]) {
        const url = `postgres://me:${written}@db.test:6543/wordz?options=-c search_path=games`;
        expect(read(url)).toMatchObject({ user: 'me', password, options: '-c search_path=games' });
        expect(describeDatabase(url)).toBe('db.test:6543/wordz');
      }
    },
  );

  it.each([
    ['me:p@db.test/wordz?options=endpoint%3Dep-1', { options: 'endpoint=ep-1' }],
    ['me.ref:p@db.test:6543/wordz?pgbouncer=true&connect_timeout=10', { user: 'me.ref' }],
    ['me@server:p@db.test/wordz', { user: 'me@server', password: 'p' }],
    ['db.test:6543?user=me@server', { port: 6543, user: 'me@server' }],
    ['me:p@[::1]:6543/wordz', { host: '::1', port: 6543 }],
    ['me:p@db.test/words@home', { database: 'words@home' }],
    ['me:50%off@/wordz?host=/run/postgresql', { host: '/run/postgresql' }],
  ])('such as postgres://%s is understood', (rest, expected) => {
    expect(read(`postgres://${rest}`)).toMatchObject(expected);
  });

  it.each([
    'me:a/secret@db.test/wordz',
    'me:12/secret@db.test/wordz',
    'me:/secret@db.test:5432',
    'me:a@b/secret@db.test/wordz',
    'me:secret%ff@db.test/wordz',
    'me:secret@one.test:5432,two.test:5432/wordz',
    'me:secret@db.test/wordz?port=none',
  ])('such as postgres://%s is refused, with a fix and without the password', (rest) => {
    const attempt = () => read(`postgres://${rest}`);
    expect(attempt).toThrow(FixableError);
    expect(attempt).toThrow(/^DATABASE_URL(?!.*secret).*%2F/);
  });
});

it.each([
  ['ssl=true', true],
  ['ssl=no-verify', false],
])("pg's own %s still insists on TLS, whatever PGSSLMODE says", (query, rejectUnauthorized) => {
  vi.stubEnv('PGSSLMODE', 'disable');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(readUrl(`postgres://me@db.test/wordz?${query}`, 'DATABASE_URL')).toMatchObject([
    { ssl: { rejectUnauthorized } },
  ]);
});
