// Reads a postgres:// URL as libpq does, since that is how hosts of databases mean theirs.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type ConnectionOptions, rootCertificates } from 'node:tls';
import type pg from 'pg';
import { parseIntoClientConfig } from 'pg-connection-string';
import { FixableError } from '../../app/core/fixable-error.js';

/** pg reads these parameters in a way of its own, so they are taken out before it sees the URL. */
const TLS_PARAMETERS = ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey', 'uselibpqcompat'];

/** Where Debian and Alpine, Red Hat, and macOS keep the authorities that the system trusts. */
const SYSTEM_ROOTS = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/cert.pem',
];

/** What each value of `ssl` means. That is pg's own parameter, which earlier releases took. */
const MODE_FOR_SSL = new Map<string | null, string>([
  ['true', 'verify-full'],
  ['1', 'verify-full'],
  ['no-verify', 'no-verify'],
  ['false', 'disable'],
  ['0', 'disable'],
]);

type Tls = ConnectionOptions | false;

/** Matches the password. The lookahead tells it from a port that is followed by parameters. */
const PASSWORD = /(?<=^\w+:\/\/[^:/?#]*:)(?!\d*\?\w+=)[^/@]*(?=@)/;
/** A slash in the password makes the rest of it, and the host, look like the database's name. */
const NAME_WITH_HOST = /@.*[/.:]/;

/** Encodes the characters that people paste as they are, and that pg would misread. */
function encodeStrayCharacters(url: string): string {
  return url
    .replace(PASSWORD, (password) => password.replace(/[?#]/g, encodeURIComponent))
    .replace(/ |%(?![\da-f]{2})/gi, encodeURIComponent);
}

function splitUrl(url: string): [pg.ClientConfig, URLSearchParams] {
  const [address = '', query] = encodeStrayCharacters(url).split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  const others = new URLSearchParams(
    [...parameters].filter(([name]) => !TLS_PARAMETERS.includes(name)),
  );
  const config = parseIntoClientConfig(`${address}?${others.toString()}`);
  return [{ ...config, database: parameters.get('dbname') ?? config.database }, parameters];
}

/** Refuses a URL that cannot be read, without quoting it, as any part may hold the password. */
function refuseIfMalformed(url: string, setting: string): void {
  try {
    if (!NAME_WITH_HOST.test(splitUrl(url)[0].database ?? '')) return;
  } catch {
    // The parser's own error gives no fix.
  }
  throw new FixableError(
    `${setting} must look like postgres://user:password@host:port/database, with one host. In the password, write / as %2F, @ as %40 and % as %25.`,
  );
}

/** Names a database for messages, without the user, the password or any option. */
export function describeDatabase(url: string): string {
  const [{ host, port, database = '' }] = splitUrl(url);
  return `${host || 'localhost'}${port ? `:${port}` : ''}/${database}`;
}

function readSystemRoots(): string[] {
  const { SSL_CERT_FILE, NODE_EXTRA_CA_CERTS } = process.env;
  const files = [SSL_CERT_FILE ?? '', NODE_EXTRA_CA_CERTS ?? '', ...SYSTEM_ROOTS].filter(
    existsSync,
  );
  return [...rootCertificates, ...files.map((file) => readFileSync(file, 'utf8'))];
}

/** The kinds of connection that the URL allows, in the order in which to try them. */
function readTls(parameters: URLSearchParams, setting: string): Tls[] {
  const read = (name: string): string | undefined =>
    (parameters.get(name) ?? process.env[`PG${name.toUpperCase()}`]) || undefined;
  const readFile = (name: string, file = read(name)): string | undefined => {
    if (file === undefined || existsSync(file)) return file && readFileSync(file, 'utf8');
    throw new FixableError(`${file}, the ${name} in ${setting}, is missing. Give its full path.`);
  };

  const root = read('sslrootcert') ?? [join(homedir(), '.postgresql/root.crt')].find(existsSync);
  const mode =
    (parameters.has('sslmode') ? undefined : MODE_FOR_SSL.get(parameters.get('ssl'))) ??
    read('sslmode') ??
    (root === 'system' || parameters.has('sslrootcert') ? 'verify-full' : 'prefer');
  if (mode === 'disable') return [false];

  const unchecked = {
    cert: readFile('sslcert'),
    key: readFile('sslkey'),
    rejectUnauthorized: false,
  };
  const isSystem = root === undefined || root === 'system';
  const full = (): ConnectionOptions => ({
    ...unchecked,
    rejectUnauthorized: true,
    ca: isSystem ? readSystemRoots() : readFile('sslrootcert', root),
  });
  // Anyone can get a certificate from a public authority, so with those the name is always checked.
  const byAuthority = (): ConnectionOptions =>
    isSystem ? full() : { ...full(), checkServerIdentity: () => undefined };
  const encrypted = (): ConnectionOptions => (root === undefined ? unchecked : byAuthority());

  switch (mode) {
    case 'allow':
      return [false, encrypted()];
    case 'prefer':
      return [encrypted(), false];
    case 'require':
      return [encrypted()];
    case 'no-verify':
      return [unchecked];
    case 'verify-ca':
      return [byAuthority()];
    case 'verify-full':
      return [full()];
    default:
      throw new FixableError(
        `The sslmode in ${setting} must be disable, allow, prefer, require, verify-ca or verify-full.`,
      );
  }
}

/** The ways to connect that the URL allows, in the order in which to try them. */
export function readUrl(url: string, setting: string): pg.ClientConfig[] {
  refuseIfMalformed(url, setting);
  const [config, parameters] = splitUrl(url);
  const isSocket = (config.host || process.env.PGHOST)?.startsWith('/');
  const enableChannelBinding = parameters.get('channel_binding') === 'require';
  const kinds = isSocket ? [false] : readTls(parameters, setting);
  return kinds.map((ssl) => ({ application_name: 'wordz', ...config, ssl, enableChannelBinding }));
}
