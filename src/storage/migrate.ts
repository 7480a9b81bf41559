import { setImmediate } from 'node:timers/promises';
import { type Migration, Migrator } from 'kysely';
import { FixableError } from '../app/core/fixable-error.js';
import * as games from './migrations/001-games.js';
import * as lists from './migrations/002-lists.js';
import * as days from './migrations/003-days.js';
import * as serverResults from './migrations/004-server-results.js';
import * as letterRules from './migrations/005-letter-rules.js';
import * as names from './migrations/006-names.js';
import * as kinds from './migrations/007-kinds.js';
import * as receipts from './migrations/008-receipts.js';
import * as wordSets from './migrations/009-word-sets.js';
import * as chosenWords from './migrations/010-chosen-words.js';
import * as meanings from './migrations/011-meanings.js';
import * as scheduledWords from './migrations/012-scheduled-words.js';
import * as sharedGuesses from './migrations/013-shared-guesses.js';
import * as jobs from './migrations/014-jobs.js';
import * as reminders from './migrations/015-reminders.js';
import * as winnerRoles from './migrations/016-winner-roles.js';
import * as leaderboards from './migrations/017-leaderboards.js';
import * as cards from './migrations/018-cards.js';
import * as replyLanguage from './migrations/019-reply-language.js';
import type { Db } from './schema.js';

export const MIGRATION_TABLE = 'migrations';

export type Migrations = Readonly<Record<string, Migration>>;

/** A released migration never changes. To alter the schema, add one. */
export const MIGRATIONS: Migrations = {
  '001-games': games,
  '002-lists': lists,
  '003-days': days,
  '004-server-results': serverResults,
  '005-letter-rules': letterRules,
  '006-names': names,
  '007-kinds': kinds,
  '008-receipts': receipts,
  '009-word-sets': wordSets,
  '010-chosen-words': chosenWords,
  '011-meanings': meanings,
  '012-scheduled-words': scheduledWords,
  '013-shared-guesses': sharedGuesses,
  '014-jobs': jobs,
  '015-reminders': reminders,
  '016-winner-roles': winnerRoles,
  '017-leaderboards': leaderboards,
  '018-cards': cards,
  '019-reply-language': replyLanguage,
};

export function refuseIfNewer(applied: readonly string[], database: string, setting: string): void {
  if (applied.every((name) => name in MIGRATIONS)) return;
  throw new FixableError(
    `${database} was written by a newer release of Wordz, and was left as it is. ` +
      `Upgrade Wordz, or point ${setting} at another database.`,
  );
}

/** Tells the host what a long upgrade is doing. */
export type Report = (line: string) => void;

export function reportNothing(): void {}

export const WAITING_FOR_LOCK = 'Waiting for another process, which may be migrating the database';

/** Reports a step. SQLite blocks the process during one, so the log and signals get a turn first. */
export async function announce(report: Report, line: string): Promise<void> {
  report(line);
  await setImmediate();
}

/** Makes each pending migration announce itself. A new database is made too quickly to need that. */
export function announcing(
  migrations: Migrations,
  applied: readonly string[],
  report: Report,
): Migrations {
  if (applied.length === 0) return migrations;
  const all = Object.entries(migrations);
  const announced = all.map(([name, migration], index): [string, Migration] => {
    const place = `${index + 1 - applied.length} of ${all.length - applied.length}`;
    const up: Migration['up'] = async (db) => {
      await announce(report, `Migrating the database: ${name} (${place})`);
      await migration.up(db);
    };
    return [name, { up }];
  });
  return Object.fromEntries(announced);
}

interface MigrateOptions {
  readonly migrations?: Migrations;
  readonly schema?: string | undefined;
}

/** Runs the pending migrations. The caller holds a transaction, so that all apply or none does. */
export async function migrate(
  db: Db,
  { migrations = MIGRATIONS, schema }: MigrateOptions,
): Promise<void> {
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: () => Promise.resolve(migrations) },
    disableTransactions: true,
    migrationTableSchema: schema,
    migrationTableName: MIGRATION_TABLE,
    migrationLockTableName: 'migrationLock',
  }).migrateToLatest();
  if (error) throw error instanceof Error ? error : new Error('Migration failed', { cause: error });
}
