// A channel's past puzzles, and the copies of them that players have made in order to play them.
import { type Expression, type ExpressionBuilder, sql, type SqlBool } from 'kysely';
import type { ArchiveKey, ArchiveRepository } from '../../../app/core/records/puzzles.js';
import { toRecords } from '../../rows.js';
import type { Db, Schema } from '../../schema.js';
import { IS_DAILY } from './puzzles.js';

// This is a literal, so that the query planner can see that the partial index applies.
const IS_COPY = sql<boolean>`"copy"."kind" = 'archive'`;

type PuzzleRow = ExpressionBuilder<Schema, 'puzzles'>;

/** The ways to have taken part in a puzzle: a game of one's own, and a guess on its shared board. */
function waysToPlay(row: PuzzleRow, { userId, channelId }: ArchiveKey): Expression<SqlBool>[] {
  const games = row.selectFrom('games').select('puzzleId').where('games.ownerId', '=', userId);
  const moves = row.selectFrom('moves').select('puzzleId').where('moves.ownerId', '=', channelId);
  return [
    row.exists(games.whereRef('puzzleId', '=', 'puzzles.id')),
    row.exists(moves.whereRef('puzzleId', '=', 'puzzles.id').where('userId', '=', userId)),
  ];
}

export function archiveRepository(db: Db): ArchiveRepository {
  const days = db.selectFrom('puzzles').where(IS_DAILY);
  const copies = db.selectFrom('puzzles as copy').where(IS_COPY);
  const copiesWithGames = copies.leftJoin('games', (on) =>
    on.onRef('games.puzzleId', '=', 'copy.id').onRef('games.ownerId', '=', 'copy.ownerId'),
  );
  return {
    async findDay(channelId, date) {
      const rows = days.selectAll().where((row) => row.and({ channelId, date }));
      return toRecords('puzzles', await rows.execute())[0];
    },

    async findCopy({ userId: ownerId, channelId }, date) {
      const rows = copies.selectAll().where((row) => row.and({ ownerId, channelId, date }));
      return toRecords('puzzles', await rows.execute())[0];
    },

    async hasPlayedDay(key, date) {
      const played = days
        .select('id')
        .where((row) => row.and({ channelId: key.channelId, date }))
        .where((row) => row.or(waysToPlay(row, key)));
      return (await played.execute()).length > 0;
    },

    async datesLeft(key, before, now, limit) {
      const own = copiesWithGames
        .select('copy.date')
        .where('copy.ownerId', '=', key.userId)
        .where('copy.channelId', '=', key.channelId);
      const notBegun = days
        .select('date')
        .where('channelId', '=', key.channelId)
        .where('date', '<', before)
        .where('closesAt', '<=', now)
        .where((row) => row.and(waysToPlay(row, key).map((way) => row.not(way))))
        .where((row) => row.not(row.exists(own.where('copy.date', '=', row.ref('puzzles.date')))));
      // A copy is looked for apart from its day, since a chat's past days can be erased.
      const unfinished = own.where('copy.date', '<', before).where('endedAt', 'is', null);
      const found = await Promise.all([
        notBegun.orderBy('date', 'desc').limit(limit).execute(),
        unfinished.orderBy('copy.date', 'desc').limit(limit).execute(),
      ]);
      const dates = found.flat().map(({ date }) => date);
      return dates.sort().reverse().slice(0, limit);
    },
  };
}
