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

interface MigrateOptions {
  readonly migrations?: Migrations;
  readonly schema?: string | undefined;
  /** The caller has begun the transaction, and will end it. */
  readonly inTransaction?: boolean;
}

/** Runs the pending migrations in one transaction, so that all of them apply or none does. */
export async function migrate(
  db: Db,
  { migrations = MIGRATIONS, schema, inTransaction = false }: MigrateOptions,
): Promise<void> {
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: () => Promise.resolve(migrations) },
    disableTransactions: inTransaction,
    migrationTableSchema: schema,
    migrationTableName: MIGRATION_TABLE,
    migrationLockTableName: 'migrationLock',
  }).migrateToLatest();
  if (error) throw error instanceof Error ? error : new Error('Migration failed', { cause: error });
}
