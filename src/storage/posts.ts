import type { PostRepository } from '../app/repositories.js';
import type { Db } from './schema.js';

export function postRepository(db: Db): PostRepository {
  return {
    find: (id) => db.selectFrom('posts').selectAll().where('id', '=', id).executeTakeFirst(),

    of: (puzzleId, kind) =>
      db
        .selectFrom('posts')
        .selectAll()
        .where((row) => row.and({ puzzleId, kind }))
        .executeTakeFirst(),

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

    async save(post) {
      await db
        .insertInto('posts')
        .values(post)
        .onConflict((stored) => stored.column('id').doUpdateSet(post))
        .execute();
    },

    async remove(id) {
      await db.deleteFrom('posts').where('id', '=', id).execute();
    },
  };
}
