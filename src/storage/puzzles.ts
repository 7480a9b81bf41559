import { sql } from 'kysely';
import type { DrawRepository, PuzzleRepository } from '../app/repositories.js';
import type { Db } from './schema.js';

// Literals, so that the planner can see that the partial indexes apply.
export const IS_DAILY = sql<boolean>`"mode" <> 'practice'`;
export const IS_PRACTICE = sql<boolean>`"mode" = 'practice'`;

export function puzzleRepository(db: Db): PuzzleRepository {
  return {
    find: (id) => db.selectFrom('puzzles').selectAll().where('id', '=', id).executeTakeFirst(),

    latest: (channelId, before) =>
      db
        .selectFrom('puzzles')
        .selectAll()
        .where('channelId', '=', channelId)
        .where(IS_DAILY)
        .$if(before !== undefined, (query) => query.where('date', '<', before ?? ''))
        .orderBy('date', 'desc')
        .limit(1)
        .executeTakeFirst(),

    async lastFinishedBy(userId, channelId) {
      const finished = db
        .selectFrom('puzzles')
        .innerJoin('games', 'games.puzzleId', 'puzzles.id')
        .select(['id', 'endedAt'])
        .where('channelId', '=', channelId)
        .where('games.ownerId', 'in', [userId, channelId])
        .where('endedAt', 'is not', null);
      const lastDate = db
        .selectFrom('results')
        .select('date')
        .where((row) => row.and({ userId, channelId }))
        .where('status', 'not in', ['open', 'void'])
        .orderBy('date', 'desc')
        .limit(1);
      const [last] = [
        ...(await finished.where(IS_DAILY).where('date', '=', lastDate).execute()),
        ...(await finished.where(IS_PRACTICE).where('puzzles.ownerId', '=', userId).execute()),
      ].sort((a, b) => (b.endedAt ?? 0) - (a.endedAt ?? 0));
      return last && this.find(last.id);
    },

    openIn: (guildId, now) =>
      db
        .selectFrom('puzzles')
        .selectAll()
        .where('guildId', '=', guildId)
        .where('closesAt', '>', now)
        .where(IS_DAILY)
        .execute(),

    async add(puzzle) {
      await db.insertInto('puzzles').values(puzzle).execute();
    },

    async removeClosedPractice(now) {
      await db.deleteFrom('puzzles').where(IS_PRACTICE).where('closesAt', '<=', now).execute();
    },

    async replace(id, puzzle) {
      await db.updateTable('puzzles').set(puzzle).where('id', '=', id).execute();
    },
  };
}

export function drawRepository(db: Db): DrawRepository {
  return {
    async used(channelId) {
      const rows = await db
        .selectFrom('draws')
        .select('word')
        .where('channelId', '=', channelId)
        .execute();
      return rows.map(({ word }) => word);
    },

    async add(channelId, word) {
      await db.insertInto('draws').values({ channelId, word }).execute();
    },

    async remove(channelId, words) {
      if (words.length === 0) return;
      await db
        .deleteFrom('draws')
        .where('channelId', '=', channelId)
        .where('word', 'in', words)
        .execute();
    },
  };
}
