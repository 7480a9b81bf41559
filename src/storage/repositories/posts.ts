import type { PostRepository } from '../../app/core/repositories.js';
import { keyedTable } from '../queries.js';
import type { Db } from '../schema.js';

export function postRepository(db: Db): PostRepository {
  const posts = keyedTable(db, 'posts', ['id']);
  const postsByPuzzle = keyedTable(db, 'posts', ['puzzleId', 'kind']);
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

    nextDue: (kind, now) =>
      db
        .selectFrom('posts')
        .selectAll()
        .where('kind', '=', kind)
        .where('dueAt', '<=', now)
        .orderBy('dueAt')
        .limit(1)
        .executeTakeFirst(),

    save: posts.save,

    remove: (id) => posts.remove({ id }),
  };
}
