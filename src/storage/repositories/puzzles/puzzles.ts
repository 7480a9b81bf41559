import { sql } from 'kysely';
import {
  type DrawRepository,
  END_OF_TIME,
  type PuzzleRepository,
} from '../../../app/core/records/puzzles.js';
import { keyedTable, recordsBy, statement } from '../../queries.js';
import { toRecords, toRow } from '../../rows.js';
import type { Db } from '../../schema.js';

// These conditions are literals, so that the query planner can see that the partial indexes apply.
export const IS_DAILY = sql<boolean>`"kind" = 'daily'`;
export const IS_EXTRA = sql<boolean>`"kind" <> 'daily'`;

/** The id of the puzzle of the game that the player finished last in this channel. */
async function findLastFinished(
  db: Db,
  userId: string,
  channelId: string,
): Promise<string | undefined> {
  const finished = db
    .selectFrom('puzzles')
    .innerJoin('games', 'games.puzzleId', 'puzzles.id')
    .select(['id', 'endedAt'])
    .where('channelId', '=', channelId)
    .where('endedAt', 'is not', null);
  const own = finished.where('games.ownerId', '=', userId).orderBy('endedAt', 'desc').limit(1);

  // A co-op game belongs to the channel. It is found by the player's result, or as their scheduled day.
  const shared = finished.where('games.ownerId', '=', channelId).where(IS_DAILY);
  const lastDate = db
    .selectFrom('results')
    .select('date')
    .where((row) => row.and({ userId, channelId }))
    .where('status', 'not in', ['open', 'void'])
    .orderBy('date', 'desc')
    .limit(1);
  const scheduledDate = db
    .selectFrom('scheduledWords')
    .select('date')
    .where((row) => row.and({ userId, channelId }))
    .orderBy('date')
    .limit(1);
  const queries = [
    own,
    ...[lastDate, scheduledDate].map((date) => shared.where('date', '=', date)),
  ];
  const found = await Promise.all(queries.map((query) => query.execute()));
  return found.flat().sort((a, b) => (b.endedAt ?? 0) - (a.endedAt ?? 0))[0]?.id;
}

export function puzzleRepository(db: Db): PuzzleRepository {
  const puzzles = keyedTable(db, 'puzzles', ['id']);
  const puzzlesByOwner = recordsBy(db, 'puzzles', ['ownerId', 'kind']);
  const latest = statement(
    db,
    ({ channelId, before }: { channelId: string; before: string }) =>
      db
        .selectFrom('puzzles')
        .selectAll()
        .where('channelId', '=', channelId)
        .where(IS_DAILY)
        .where('date', '<', before)
        .orderBy('date', 'desc')
        .limit(1),
    ({ channelId, before }) =>
      before === END_OF_TIME ? { action: 'latest-puzzle', channelId } : undefined,
  );
  return {
    find: (id) => puzzles.find({ id }),

    latest: async (channelId, before = END_OF_TIME) =>
      toRecords('puzzles', (await latest({ channelId, before })).rows)[0],

    async lastFinishedBy(userId, channelId) {
      const id = await findLastFinished(db, userId, channelId);
      return id === undefined ? undefined : puzzles.find({ id });
    },

    async openIn(guildId, now) {
      const rows = await db
        .selectFrom('puzzles')
        .selectAll()
        .where('guildId', '=', guildId)
        .where('closesAt', '>', now)
        .where(IS_DAILY)
        .execute();
      return toRecords('puzzles', rows);
    },

    ownedBy: (ownerId, kind) => puzzlesByOwner({ ownerId, kind }),

    add: puzzles.add,

    remove: (id) => puzzles.remove({ id }),

    async removeClosed(kind, closedBy) {
      const closed = db
        .selectFrom('puzzles')
        .select('id')
        .where(IS_EXTRA)
        .where('kind', '=', kind)
        .where('closesAt', '<=', closedBy);
      const finished = db
        .selectFrom('games')
        .where('puzzleId', 'in', closed)
        .where('endedAt', 'is not', null)
        .select(['ownerId', 'puzzleId']);
      // `/guess` is refused once if the player's active game has been erased. That is wrong for a
      // game that they finished, so it stops being their active game first.
      await db
        .updateTable('focus')
        .set({ practiceId: null })
        .where(sql<boolean>`("userId", "practiceId") in ${finished}`)
        .execute();
      await db.deleteFrom('puzzles').where('id', 'in', closed).execute();
    },

    async replace(id, puzzle) {
      if (id === puzzle.id) return puzzles.save(puzzle);
      await db.updateTable('puzzles').set(toRow('puzzles', puzzle)).where('id', '=', id).execute();
    },
  };
}

export function drawRepository(db: Db): DrawRepository {
  const draws = keyedTable(db, 'draws', ['channelId', 'word']);
  const drawsByChannel = recordsBy(db, 'draws', ['channelId']);
  return {
    used: async (channelId) => (await drawsByChannel({ channelId })).map(({ word }) => word),

    add: (channelId, word) => draws.add({ channelId, word }),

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
