import { sql } from 'kysely';
import type { PostRepository } from '../../../app/core/records/posts.js';
import { keyedTable } from '../../queries.js';
import type { Db } from '../../schema.js';

export function postRepository(db: Db): PostRepository {
  const posts = keyedTable(db, 'posts', ['id']);
  const postsByPuzzle = keyedTable(db, 'posts', ['puzzleId', 'kind']);
  const queue = db
    .selectFrom('posts')
    .select(['id', 'puzzleId', 'channelId', 'dueAt'])
    .orderBy('dueAt');
  return {
    find: (id) => posts.find({ id }),

    forPuzzle: (puzzleId, kind) => postsByPuzzle.find({ puzzleId, kind }),

    async countDue(now) {
      const { due } = await db
        .selectFrom('posts')
        .select((row) => row.fn.countAll<number>().as('due'))
        .where('kind', 'in', ['live', 'recap'])
        .where('dueAt', '<=', now)
        .executeTakeFirstOrThrow();
      return due;
    },

    earliest: (kind, limit) => queue.where('kind', '=', kind).limit(limit).execute(),

    outdatedBoards: (mode, now, limit) =>
      queue
        .where('kind', '=', 'live')
        .where('dueAt', '<=', now)
        .where(sql<boolean>`("dirty" or "claimed")`)
        .where((row) =>
          row.exists(
            row
              .selectFrom('puzzles')
              .select('puzzles.id')
              .whereRef('puzzles.id', '=', 'posts.puzzleId')
              .where('mode', '=', mode)
              .where('closesAt', '>', now),
          ),
        )
        .limit(limit)
        .execute(),

    save: posts.save,

    remove: (id) => posts.remove({ id }),
  };
}
