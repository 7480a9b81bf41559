import type { SelectQueryBuilder } from 'kysely';
import type { PlayedGame, PrivacyRepository } from '../app/repositories.js';
import type { Hint } from '../engine/hints.js';
import { IS_DAILY, IS_PRACTICE } from './puzzles.js';
import { keyedTable, statement } from './queries.js';
import { standingOf } from './results.js';
import type { Db, Schema } from './schema.js';

/** Going through a player's results needs no index by player on games or moves. */
function dailyPuzzlesOf(
  db: Db,
  userId: string,
): SelectQueryBuilder<Schema, 'results' | 'puzzles', object> {
  return db
    .selectFrom('results')
    .innerJoin('puzzles', (on) =>
      on
        .onRef('puzzles.channelId', '=', 'results.channelId')
        .onRef('puzzles.date', '=', 'results.date')
        .on(IS_DAILY),
    )
    .where('results.userId', '=', userId)
    .where('status', '<>', 'void');
}

function puzzleIdsOf(
  db: Db,
  userId: string,
): SelectQueryBuilder<Schema, 'results' | 'puzzles', { id: string }> {
  const practice = db
    .selectFrom('puzzles')
    .select('id')
    .where(IS_PRACTICE)
    .where('ownerId', '=', userId);
  return dailyPuzzlesOf(db, userId).select('puzzles.id').unionAll(practice);
}

async function gamesOf(db: Db, userId: string): Promise<PlayedGame[]> {
  const games = await db
    .selectFrom('puzzles')
    .innerJoin('games', 'games.puzzleId', 'puzzles.id')
    .select([
      'id',
      'channelId',
      'date',
      'mode',
      'answer',
      'closesAt',
      'games.hardMode',
      'gaveUp',
      'shared',
      'hint',
      'endedAt',
    ])
    .where('id', 'in', puzzleIdsOf(db, userId))
    .where((row) => row('games.ownerId', 'in', [userId, row.ref('channelId')]))
    .orderBy('id')
    .execute();
  const moves = await db
    .selectFrom('moves')
    .select(['puzzleId', 'turn', 'word', 'playedAt'])
    .where('puzzleId', 'in', puzzleIdsOf(db, userId))
    .where('userId', '=', userId)
    .orderBy('turn')
    .execute();

  const movesOn = new Map(games.map(({ id }) => [id, [] as typeof moves]));
  for (const move of moves) movesOn.get(move.puzzleId)?.push(move);
  return games.map(({ id, hardMode, gaveUp, shared, hint, endedAt, ...puzzle }) => {
    return {
      puzzle,
      hardMode,
      gaveUp,
      shared,
      hint: hint === null ? null : (JSON.parse(hint) as Hint),
      endedAt,
      moves: movesOn.get(id) ?? [],
    };
  });
}

async function chatsOf(db: Db, userId: string): Promise<string[]> {
  const chats = db.selectFrom('puzzles').select('channelId').where('guildId', 'is', null);
  const lookedAt = db.selectFrom('focus').select('dayId').where('userId', '=', userId);
  const rows = await db
    .selectFrom('results')
    .select('channelId')
    .where('userId', '=', userId)
    .where('guildId', 'is', null)
    .union(chats.where(IS_PRACTICE).where('ownerId', '=', userId))
    .union(chats.where('id', 'in', lookedAt))
    .execute();
  return rows.map(({ channelId }) => channelId);
}

/** The days, words and streak of a DM are a record of whoever played there. */
async function eraseChatIfEmpty(db: Db, channelId: string, closedBy: number): Promise<void> {
  const results = db.selectFrom('results').select('userId').where('channelId', '=', channelId);
  if (await results.limit(1).executeTakeFirst()) return;

  const days = db.selectFrom('puzzles').where('channelId', '=', channelId).where(IS_DAILY);
  const bars = db.selectFrom('bars').select('puzzleId').where('puzzleId', 'in', days.select('id'));
  const inUse = bars.unionAll(
    db.selectFrom('focus').select('dayId as puzzleId').where('channelId', '=', channelId),
  );
  await db
    .deleteFrom('puzzles')
    .where('channelId', '=', channelId)
    .where(IS_DAILY)
    .where((row) => row('closesAt', '<=', closedBy).or('id', 'not in', inUse))
    .execute();
  await db
    .updateTable('puzzles')
    .set({ channelStreak: 0, streakFrom: '' })
    .where('id', 'in', days.select('id'))
    .execute();
  await db
    .deleteFrom('draws')
    .where('channelId', '=', channelId)
    .where('word', 'not in', days.select('answer'))
    .execute();
}

export function privacyRepository(db: Db): PrivacyRepository {
  const bars = keyedTable(db, 'bars', ['puzzleId', 'userId']);
  const firstGames = statement(
    db,
    ({ userId, guildId, date }: Record<'userId' | 'guildId' | 'date', string>) =>
      db
        .selectFrom('bars')
        .select('puzzleId')
        .where('userId', '=', userId)
        .where('firstGameUntil', 'is not', null)
        .where((row) =>
          row.exists(
            row
              .selectFrom('puzzles')
              .select('id')
              .whereRef('id', '=', 'bars.puzzleId')
              .where((puzzle) => puzzle.and({ guildId, date })),
          ),
        ),
  );
  return {
    games: (userId) => gamesOf(db, userId),

    results: (userId) =>
      db.selectFrom('results').selectAll().where('userId', '=', userId).orderBy('date').execute(),

    async standings(userId) {
      return (
        await db.selectFrom('standings').selectAll().where('userId', '=', userId).execute()
      ).map(standingOf);
    },

    names: (userId) => db.selectFrom('names').selectAll().where('userId', '=', userId).execute(),

    focus: (userId) => db.selectFrom('focus').selectAll().where('userId', '=', userId).execute(),

    bars: (userId) => db.selectFrom('bars').selectAll().where('userId', '=', userId).execute(),

    startedPuzzles: (userId, after) =>
      dailyPuzzlesOf(db, userId).selectAll('puzzles').where('closesAt', '>', after).execute(),

    chats: (userId) => chatsOf(db, userId),

    async chatsClosedBetween(after, by) {
      const rows = await db
        .selectFrom('puzzles')
        .select('channelId')
        .distinct()
        .where('guildId', 'is', null)
        .where('closesAt', '>', after)
        .where('closesAt', '<=', by)
        .execute();
      return rows.map(({ channelId }) => channelId);
    },

    eraseChatIfEmpty: (channelId, closedBy) => eraseChatIfEmpty(db, channelId, closedBy),

    async erase(userId) {
      const played = puzzleIdsOf(db, userId);
      await db
        .deleteFrom('games')
        .where('puzzleId', 'in', played)
        .where('ownerId', '=', userId)
        .execute();
      await db
        .updateTable('moves')
        .set({ userId: null })
        .where('puzzleId', 'in', played)
        .where('userId', '=', userId)
        .execute();
      await db.deleteFrom('puzzles').where(IS_PRACTICE).where('ownerId', '=', userId).execute();
      for (const table of ['results', 'standings', 'focus', 'players', 'names'] as const) {
        await db.deleteFrom(table).where('userId', '=', userId).execute();
      }
    },

    bar: bars.save,

    deletedFirstGame: async (userId, guildId, date) =>
      (await firstGames({ userId, guildId, date })).rows.length > 0,

    isBarred: async (puzzleId, userId) => (await bars.find({ puzzleId, userId })) !== undefined,

    async removeClosedBars(now) {
      await db
        .deleteFrom('bars')
        .where((row) => row('firstGameUntil', 'is', null).or('firstGameUntil', '<=', now))
        .where((row) =>
          row.exists(
            row
              .selectFrom('puzzles')
              .select('id')
              .whereRef('id', '=', 'bars.puzzleId')
              .where('closesAt', '<=', now),
          ),
        )
        .execute();
    },
  };
}
