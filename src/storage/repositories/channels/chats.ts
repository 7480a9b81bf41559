// DMs and group DMs, whose puzzles are erased when nobody has a result there.
import type { ChatRepository } from '../../../app/core/records/channels.js';
import type { Db } from '../../schema.js';
import { IS_DAILY } from '../puzzles/puzzles.js';

async function findVisited(db: Db, userId: string): Promise<string[]> {
  const chats = db.selectFrom('puzzles').select('channelId').where('guildId', 'is', null);
  const lookedAt = db.selectFrom('focus').select('dayId').where('userId', '=', userId);
  const rows = await db
    .selectFrom('results')
    .select('channelId')
    .where('userId', '=', userId)
    .where('guildId', 'is', null)
    .union(chats.where('ownerId', '=', userId))
    .union(chats.where('id', 'in', lookedAt))
    .execute();
  return rows.map(({ channelId }) => channelId);
}

/** A chat's puzzles, words and streak tell of whoever played there, so they go with the last player. */
async function eraseIfEmpty(db: Db, channelId: string, closedBy: number): Promise<void> {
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

export function chatRepository(db: Db): ChatRepository {
  return {
    visitedBy: (userId) => findVisited(db, userId),

    async closedBetween(after, by) {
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

    eraseIfEmpty: (channelId, closedBy) => eraseIfEmpty(db, channelId, closedBy),
  };
}
