import type { SelectQueryBuilder } from 'kysely';
import type { PlayedGame, PrivacyRepository } from '../app/repositories.js';
import { IS_DAILY, IS_PRACTICE } from './puzzles.js';
import { keyedTable } from './queries.js';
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
  return games.map(({ id, hardMode, gaveUp, shared, hint, ...puzzle }) => {
    return {
      puzzle,
      hardMode,
      gaveUp,
      shared,
      hinted: hint !== null,
      moves: movesOn.get(id) ?? [],
    };
  });
}

/** The days and streak of a DM are the record of the one person who played there. */
async function eraseOwnChats(db: Db, userId: string, now: number): Promise<void> {
  const chats = await db
    .selectFrom('results')
    .select('channelId')
    .distinct()
    .where('userId', '=', userId)
    .where('guildId', 'is', null)
    .execute();
  for (const { channelId } of chats) {
    const others = db
      .selectFrom('results')
      .select('userId')
      .where('channelId', '=', channelId)
      .where('userId', '<>', userId);
    if (await others.limit(1).executeTakeFirst()) continue;
    await db
      .deleteFrom('puzzles')
      .where('channelId', '=', channelId)
      .where(IS_DAILY)
      .where('closesAt', '<=', now)
      .execute();
    await db
      .updateTable('puzzles')
      .set({ channelStreak: 0 })
      .where('channelId', '=', channelId)
      .where(IS_DAILY)
      .execute();
    await db.deleteFrom('draws').where('channelId', '=', channelId).execute();
  }
}

export function privacyRepository(db: Db): PrivacyRepository {
  const bars = keyedTable(db, 'bars', ['puzzleId', 'userId']);
  return {
    games: (userId) => gamesOf(db, userId),

    results: (userId) =>
      db.selectFrom('results').selectAll().where('userId', '=', userId).orderBy('date').execute(),

    async standings(userId) {
      return (
        await db.selectFrom('standings').selectAll().where('userId', '=', userId).execute()
      ).map(standingOf);
    },

    openPuzzles: (userId, now) =>
      dailyPuzzlesOf(db, userId).selectAll('puzzles').where('closesAt', '>', now).execute(),

    async erase(userId, now) {
      await eraseOwnChats(db, userId, now);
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
      for (const table of ['results', 'standings', 'focus', 'players'] as const) {
        await db.deleteFrom(table).where('userId', '=', userId).execute();
      }
    },

    async bar(puzzleId, userId) {
      await db
        .insertInto('bars')
        .values({ puzzleId, userId })
        .onConflict((stored) => stored.doNothing())
        .execute();
    },

    isBarred: async (puzzleId, userId) => (await bars.find({ puzzleId, userId })) !== undefined,

    async removeClosedBars(now) {
      await db
        .deleteFrom('bars')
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
