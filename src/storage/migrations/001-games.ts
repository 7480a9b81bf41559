import { type Kysely, sql } from 'kysely';
import { table } from './columns.js';

export async function up(db: Kysely<unknown>): Promise<void> {
  const rules = {
    maxGuesses: 'integer',
    mode: 'text',
    timezone: 'text',
    resetMinute: 'integer',
    hardMode: 'boolean',
    marking: 'text',
    hints: 'boolean',
  } as const;

  const statements = [
    table(db, 'channels', {
      id: 'text',
      guildId: 'text?',
      enabled: 'boolean',
      listId: 'text?',
      length: 'integer?',
      announce: 'boolean?',
      pingRoleId: 'text?',
      postsRefused: 'boolean',
      mayPost: 'boolean',
      mayAttach: 'boolean',
      recappedOn: 'text?',
      ...rules,
    }).addPrimaryKeyConstraint('channels_key', ['id']),
    db.schema.createIndex('channels_by_guild').on('channels').column('guildId'),

    table(db, 'puzzles', {
      id: 'text',
      channelId: 'text',
      guildId: 'text?',
      date: 'text',
      closesAt: 'bigint',
      ownerId: 'text?',
      askedLength: 'integer?',
      streakFrom: 'text',
      excused: 'boolean',
      progress: 'text',
      channelStreak: 'integer',
      idleDays: 'integer',
      answer: 'text',
      listVersionId: 'text?',
      language: 'text',
      accept: 'text',
      alphabet: 'text',
      ...rules,
    }).addPrimaryKeyConstraint('puzzles_key', ['id']),
    db.schema
      .createIndex('puzzles_one_a_day')
      .unique()
      .on('puzzles')
      .columns(['channelId', 'date'])
      .where(sql.ref('mode'), '<>', 'practice'),
    db.schema
      .createIndex('puzzles_for_practice')
      .on('puzzles')
      .column('closesAt')
      .where(sql.ref('mode'), '=', 'practice'),

    db.schema
      .createIndex('puzzles_by_owner')
      .on('puzzles')
      .column('ownerId')
      .where(sql.ref('mode'), '=', 'practice'),
    db.schema.createIndex('puzzles_by_guild').on('puzzles').columns(['guildId', 'closesAt']),

    table(db, 'draws', { channelId: 'text', word: 'text' }).addPrimaryKeyConstraint('draws_key', [
      'channelId',
      'word',
    ]),

    table(db, 'games', {
      puzzleId: 'text',
      ownerId: 'text',
      hardMode: 'boolean',
      gaveUp: 'boolean',
      shared: 'boolean',
      hint: 'text?',
      endedAt: 'bigint?',
    })
      .addPrimaryKeyConstraint('games_key', ['puzzleId', 'ownerId'])
      .addForeignKeyConstraint('games_puzzle', ['puzzleId'], 'puzzles', ['id'], (key) =>
        key.onDelete('cascade'),
      ),

    table(db, 'moves', {
      puzzleId: 'text',
      ownerId: 'text',
      turn: 'integer',
      userId: 'text?',
      word: 'text',
      playedAt: 'bigint',
    })
      .addPrimaryKeyConstraint('moves_key', ['puzzleId', 'ownerId', 'turn'])
      .addForeignKeyConstraint(
        'moves_game',
        ['puzzleId', 'ownerId'],
        'games',
        ['puzzleId', 'ownerId'],
        (key) => key.onDelete('cascade'),
      ),

    table(db, 'players', {
      userId: 'text',
      board: 'text',
      colors: 'text',
      hardMode: 'boolean',
    }).addPrimaryKeyConstraint('players_key', ['userId']),

    table(db, 'focus', {
      userId: 'text',
      channelId: 'text',
      dayId: 'text',
      practiceId: 'text?',
      onPractice: 'boolean',
      keepUntil: 'bigint',
    }).addPrimaryKeyConstraint('focus_key', ['userId', 'channelId']),
    db.schema.createIndex('focus_by_end').on('focus').column('keepUntil'),

    table(db, 'memos', { key: 'text', value: 'text' }).addPrimaryKeyConstraint('memos_key', [
      'key',
    ]),

    table(db, 'claims', { key: 'text', until: 'bigint' }).addPrimaryKeyConstraint('claims_key', [
      'key',
    ]),
    db.schema.createIndex('claims_by_end').on('claims').column('until'),
  ];
  for (const statement of statements) await statement.execute();
}
