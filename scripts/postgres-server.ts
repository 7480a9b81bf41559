// Runs a throw-away PostgreSQL server on loopback, for tests and benchmarks.
import { execFile, execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './free-port.js';

export interface PostgresServer {
  readonly url: string;
  /** Holds the server's Unix socket, and is removed with the server. */
  readonly folder: string;
  /** Whom the server runs as, if that is not this process's user. */
  readonly user: { uid: number; gid: number } | undefined;
  /** Stops the server as a crash would. */
  crash(): void;
  start(): void;
  /** Does both without blocking this process, which can so keep the server busy up to the crash. */
  crashAndRestart(): Promise<void>;
  remove(): void;
}

const DEBIAN_FOLDER = '/usr/lib/postgresql';

/** Finds the folder of the server's programs, which Debian keeps off the PATH. */
export function findPostgres(): string | undefined {
  const versions = existsSync(DEBIAN_FOLDER)
    ? readdirSync(DEBIAN_FOLDER).sort((a, b) => Number(b) - Number(a))
    : [];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((each) => join(DEBIAN_FOLDER, each, 'bin')),
  ];
  return folders.find((folder) => existsSync(join(folder, 'initdb')));
}

/** PostgreSQL refuses to run as root. */
function findUnprivilegedUser(): { uid: number; gid: number } | undefined {
  const readId = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid?.() === 0 ? { uid: readId('-u'), gid: readId('-g') } : undefined;
}

/** `durable: false` skips waiting for the disk, which tests do not need. */
export async function startPostgres({ durable }: { durable: boolean }): Promise<PostgresServer> {
  const programs = findPostgres();
  if (!programs)
    throw new Error(
      'PostgreSQL is not installed. Install it, or set TEST_DATABASE_URL to a server to use.',
    );
  const [folder, user, port] = [
    mkdtempSync(join(tmpdir(), 'wordz-postgres-')),
    findUnprivilegedUser(),
    await freePort(),
  ];
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program: string, ...args: string[]): void => {
    execFileSync(join(programs, program), ['--pgdata', join(folder, 'data'), ...args], {
      ...user,
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  };

  const options = `-h 127.0.0.1 -p ${port} -k ${folder} -c fsync=${durable ? 'on' : 'off'}`;
  const server: PostgresServer = {
    url: `postgres://wordz@127.0.0.1:${port}/postgres`,
    folder,
    user,
    start() {
      run('pg_ctl', 'start', '--wait', '--log', join(folder, 'log'), '-o', options);
    },
    crash() {
      run('pg_ctl', 'stop', '--mode', 'immediate');
    },
    async crashAndRestart() {
      const args = ['restart', '--mode', 'immediate', '--wait', '--log', 'log', '-o', options];
      await promisify(execFile)(
        join(programs, 'pg_ctl'),
        ['--pgdata', join(folder, 'data'), ...args],
        {
          ...user,
          cwd: folder,
        },
      );
    },
    remove() {
      server.crash();
      rmSync(folder, { recursive: true });
    },
  };
  run(
    'initdb',
    '--username',
    'wordz',
    '--auth',
    'trust',
    '--encoding',
    'UTF8',
    '--locale',
    'C',
    '--no-sync',
  );
  server.start();
  return server;
}
