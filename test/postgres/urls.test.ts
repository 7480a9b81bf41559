// URLs as hosts of databases give them, against real servers with and without TLS.
import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { findPostgres, type PostgresServer, startPostgres } from '../../scripts/postgres-server.js';
import { withConnection } from '../../src/storage/postgres/connection.js';
import { storeAt } from '../support/database.js';
import { wordz } from '../support/executable.js';

describe.runIf(findPostgres())('a URL', () => {
  const servers: Record<string, PostgresServer> = {};
  const file = (name: string) => join(servers.tls.folder, name);

  beforeAll(async () => {
    servers.plain = await startPostgres({ durable: false });
    const server = (servers.tls = await startPostgres({ durable: false }));
    for (const name of ['server', 'stranger']) {
      const request = 'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256';
      const subject = `-subj /CN=${name} -addext subjectAltName=DNS:localhost`;
      const files = ['-keyout', file(`${name}.key`), '-out', file(`${name}.crt`)];
      execFileSync('openssl', [...`${request} ${subject}`.split(' '), ...files], {
        stdio: 'ignore',
      });
    }
    chmodSync(file('server.key'), 0o600);
    if (server.user) chownSync(file('server.key'), server.user.uid, server.user.gid);
    await withConnection(server.url, '', async (client) => {
      await client.query(`alter system set ssl_cert_file = '${file('server.crt')}'`);
      await client.query(`alter system set ssl_key_file = '${file('server.key')}'`);
      await client.query('alter system set ssl = on');
    });
    server.crash();
    server.start();
  });
  afterAll(() => Object.values(servers).forEach((server) => server.remove()));
  afterEach(() => void vi.unstubAllEnvs());

  function urlFor(server: string, host: string, query: string) {
    const parameters = query.replace(/\w+\.crt/, file);
    return `${servers[server].url.replace('127.0.0.1', host)}?${parameters}`;
  }

  async function isEncrypted(url: string) {
    const { rows } = await withConnection(url, 'DATABASE_URL', (client) =>
      client.query('select ssl from pg_stat_ssl where pid = pg_backend_pid()'),
    );
    return rows[0].ssl;
  }

  it.each([
    ['tls', '127.0.0.1', '', true],
    ['plain', '127.0.0.1', '', false],
    ['tls', '127.0.0.1', 'sslmode=disable', false],
    ['tls', '127.0.0.1', 'sslmode=allow', false],
    ['tls', '127.0.0.1', 'sslmode=prefer', true],
    ['plain', '127.0.0.1', 'sslmode=prefer', false],
    ['tls', '127.0.0.1', 'sslmode=require', true],
    ['tls', '127.0.0.1', 'sslmode=require&channel_binding=require', true],
    ['tls', '127.0.0.1', 'sslmode=require&uselibpqcompat=true', true],
    ['tls', '127.0.0.1', 'sslmode=no-verify', true],
    ['tls', '127.0.0.1', 'sslmode=require&sslrootcert=server.crt', true],
    ['tls', '127.0.0.1', 'sslmode=verify-ca&sslrootcert=server.crt', true],
    ['tls', 'localhost', 'sslmode=verify-full&sslrootcert=server.crt', true],
  ])(
    'to a %s server at %s with "%s" connects (encrypted: %s)',
    async (server, host, query, encrypted) => {
      const url = urlFor(server, host, query);
      expect(await isEncrypted(url)).toBe(encrypted);
      const store = await storeAt(url);
      expect(await store.transaction(({ memos }) => memos.read('nothing'))).toBeUndefined();
    },
  );

  it.each([
    ['plain', '127.0.0.1', 'sslmode=require', 'offers no TLS'],
    ['tls', 'localhost', 'sslmode=verify-full', 'certificate is not trusted'],
    ['tls', 'localhost', 'ssl=true', 'certificate is not trusted'],
    ['tls', 'localhost', 'sslrootcert=system', 'certificate is not trusted'],
    ['tls', 'localhost', 'sslmode=require&sslrootcert=stranger.crt', 'certificate is not trusted'],
    ['tls', '127.0.0.1', 'sslmode=verify-full&sslrootcert=server.crt', 'for another name'],
    ['tls', 'localhost', 'sslmode=verify-full&sslrootcert=absent.crt', 'is missing'],
    ['tls', 'localhost', 'sslmode=required', 'must be disable, allow'],
    ['tls', 'localhost', 'dbname=absent', 'a database that exists'],
    ['plain', 'localhost', 'user=nobody', 'refuses the login'],
  ])('to a %s server at %s with "%s" says "%s"', async (server, host, query, advice) => {
    const { message } = await isEncrypted(urlFor(server, host, query)).catch((error) => error);
    expect(message).toContain(advice);
    expect(message).not.toContain('that it is running');
  });

  it("with sslrootcert=system trusts the system's authorities, and checks the name", async () => {
    vi.stubEnv('SSL_CERT_FILE', file('server.crt'));
    expect(await isEncrypted(urlFor('tls', 'localhost', 'sslrootcert=system'))).toBe(true);
    await expect(isEncrypted(urlFor('tls', '127.0.0.1', 'sslrootcert=system'))).rejects.toThrow(
      'another name',
    );
  });

  it('with no sslmode follows PGSSLMODE', async () => {
    vi.stubEnv('PGSSLMODE', 'disable');
    expect(await isEncrypted(urlFor('tls', 'localhost', ''))).toBe(false);
  });

  it.each([
    'postgres://wordz:secret@/postgres?host=FOLDER&port=PORT',
    'postgres://wordz:secret@/postgres?host=FOLDER&port=PORT&sslmode=require',
    'postgresql:///postgres?user=wordz&host=FOLDER&port=PORT',
    'postgres://wordz@ENCODED:PORT/postgres',
  ])('such as %s reaches a Unix socket', async (form) => {
    const { folder, url } = servers.plain;
    const DATABASE_URL = form
      .replace('FOLDER', folder)
      .replace('ENCODED', encodeURIComponent(folder))
      .replace('PORT', new URL(url).port);
    const { stdout } = await wordz(['doctor'], { env: { DATABASE_URL } });
    expect(stdout).toMatch(/^ok +Database: PostgreSQL/m);
    expect(stdout).not.toContain('secret');
  });
});
