import type { ForeignKeyConstraintBuilder, Kysely } from 'kysely';
import { table } from './columns.js';

/** A reroll gives a puzzle a new id. */
function followPuzzle(key: ForeignKeyConstraintBuilder): ForeignKeyConstraintBuilder {
  return key.onDelete('cascade').onUpdate('cascade');
}

export async function up(db: Kysely<unknown>): Promise<void> {
  const statements = [
    table(db, 'results', {
      userId: 'text',
      channelId: 'text',
      date: 'text',
      guildId: 'text?',
      status: 'text',
      guesses: 'integer',
      points: 'integer',
      hinted: 'boolean',
      streak: 'integer',
      bestStreak: 'integer',
      countsInServer: 'boolean',
    }).addPrimaryKeyConstraint('results_key', ['userId', 'channelId', 'date']),
    db.schema.createIndex('results_by_channel').on('results').columns(['channelId', 'date']),
    db.schema.createIndex('results_by_guild').on('results').columns(['guildId', 'date', 'userId']),

    table(db, 'standings', {
      scope: 'text',
      placeId: 'text',
      userId: 'text',
      played: 'integer',
      points: 'integer',
      wins: 'text',
    }).addPrimaryKeyConstraint('standings_key', ['placeId', 'scope', 'userId']),
    db.schema.createIndex('standings_by_user').on('standings').column('userId'),

    table(db, 'posts', {
      id: 'text',
      puzzleId: 'text',
      channelId: 'text',
      kind: 'text',
      dueAt: 'bigint',
      claimed: 'boolean',
      dirty: 'boolean',
      messageId: 'text?',
      edition: 'integer',
      oldMessageId: 'text?',
      triedAt: 'bigint?',
      textOnly: 'boolean',
      sentAt: 'bigint',
      failures: 'integer',
      deletions: 'integer',
    })
      .addPrimaryKeyConstraint('posts_key', ['id'])
      .addUniqueConstraint('posts_one_of_a_kind', ['puzzleId', 'kind'])
      .addForeignKeyConstraint('posts_puzzle', ['puzzleId'], 'puzzles', ['id'], followPuzzle),
    db.schema.createIndex('posts_by_due').on('posts').columns(['kind', 'dueAt']),

    table(db, 'bars', { puzzleId: 'text', userId: 'text' })
      .addPrimaryKeyConstraint('bars_key', ['puzzleId', 'userId'])
      .addForeignKeyConstraint('bars_puzzle', ['puzzleId'], 'puzzles', ['id'], followPuzzle),
  ];
  for (const statement of statements) await statement.execute();
}
