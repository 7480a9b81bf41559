// Examines and copies a SQLite file without changing it, and explains its faults.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { FixableError } from '../../app/core/fixable-error.js';
import { errorCode } from '../error-code.js';
import { MIGRATION_TABLE, refuseIfNewer } from '../migrate.js';
import Sqlite from './driver.js';

const DAMAGE = /^SQLITE_(CORRUPT|NOTADB)/;

/** The cause and the fix of each fault, by the start of SQLite's error code. */
const FAULTS: readonly [RegExp, string][] = [
  [/^SQLITE_(BUSY|LOCKED)/, 'is locked by another program. Close that program.'],
  [/^SQLITE_FULL/, 'is on a full disk. Free some space.'],
  [
    /^SQLITE_(READONLY|PERM)/,
    'is read-only. Let this user write to it, to its -wal and -shm files, and to its folder.',
  ],
  [
    DAMAGE,
    'is corrupt or not a database, and has not been replaced. Stop Wordz and restore a backup.',
  ],
  [/^SQLITE_IOERR/, 'could not be read or written. Check that its disk is sound and not full.'],
  [/^ENOENT/, 'is missing. Put it back, or stop Wordz and restore a backup.'],
  [
    /^(SQLITE_CANTOPEN|E[A-Z]+$)/,
    'cannot be opened. Check that it is a file, in a folder that this user can write to.',
  ],
];

export function isDamage(error: unknown): boolean {
  return DAMAGE.test(errorCode(error));
}

/** Explains a fault of the database. It gives undefined for any other error, such as a bug of ours. */
export function describeFault(file: string, error: unknown): string | undefined {
  const fault = FAULTS.find(([pattern]) => pattern.test(errorCode(error)))?.[1];
  return fault && `The database ${file} ${fault} (${errorCode(error)})`;
}

/** Runs `work`, and turns a fault of the database into a message that names `setting`. */
export async function explainFaults<T>(
  file: string,
  setting: string,
  work: () => T | Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const fault = describeFault(file, error);
    throw fault ? new FixableError(`${fault} It is named by ${setting}.`) : error;
  }
}

/** Reads through a read-only connection, so that the file is untouched. */
function withReadOnly<T>(file: string, read: (connection: Database) => T): T {
  const connection = new Sqlite(file, { readonly: true });
  try {
    return read(connection);
  } finally {
    connection.close();
  }
}

function fileSize(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.size ?? 0;
}

/** Gives a value that changes when the file or its write-ahead log is removed, moved or replaced. */
export function fileIdentity(file: string): string {
  return [file, `${file}-wal`].map((each) => statSync(each, { throwIfNoEntry: false })?.ino).join();
}

/** The migrations that a file has had. It fails for a file that this release must not touch. */
export function readSqliteMigrations(file: string, setting: string): string[] {
  // If only the write-ahead log is left, SQLite would discard it and start an empty database.
  if (fileSize(file) === 0 && fileSize(`${file}-wal`) > 0)
    throw new Sqlite.SqliteError('Only the log is left', 'SQLITE_CORRUPT');
  if (!existsSync(file)) return [];
  return withReadOnly(file, (connection) => {
    const names = (sql: string): string[] => connection.prepare<[], string>(sql).pluck().all();
    const tables = names("select name from sqlite_master where type = 'table'");
    if (tables.length === 0) return [];
    if (!tables.includes('migrationLock') && tables.join() !== MIGRATION_TABLE) {
      throw new FixableError(`${file} is another program's database. Point ${setting} elsewhere.`);
    }
    const applied = names(`select name from ${MIGRATION_TABLE} order by name`);
    refuseIfNewer(applied, file, setting);
    return applied;
  });
}

/** A quick check reads every page. A full one also matches indexes to rows, which takes far longer. */
export function checkIntegrity(file: string, depth: 'full' | 'quick' = 'full'): void {
  const check = depth === 'full' ? 'integrity_check(1)' : 'quick_check(1)';
  const verdict = withReadOnly(file, (connection) => connection.pragma(check, { simple: true }));
  if (verdict !== 'ok') throw new Sqlite.SqliteError(String(verdict), 'SQLITE_CORRUPT');
}

/** Removes what killed processes have left of their attempts at a copy. */
function removePartials(copy: string): void {
  const [folder, start] = [dirname(copy), `${basename(copy)}.`];
  for (const name of readdirSync(folder)) {
    if (name.startsWith(start) && /^\d+\.partial(-journal)?$/.test(name.slice(start.length)))
      rmSync(join(folder, name), { force: true });
  }
}

/** Makes a consistent copy, even while the bot is writing. It gets its name only once it is whole. */
export function copyFile(file: string, copy: string): void {
  const partial = `${copy}.${process.pid}.partial`;
  mkdirSync(dirname(copy), { recursive: true });
  removePartials(copy);
  try {
    withReadOnly(file, (connection) => connection.prepare('vacuum into ?').run(partial));
    checkIntegrity(partial, 'quick');
    renameSync(partial, copy);
  } finally {
    rmSync(partial, { force: true });
  }
}
