import type { MemoRepository } from '../app/repositories.js';
import type { Db } from './schema.js';

export function memoRepository(db: Db): MemoRepository {
  return {
    async read(key) {
      const memo = await db
        .selectFrom('memos')
        .select('value')
        .where('key', '=', key)
        .executeTakeFirst();
      return memo?.value;
    },

    async write(key, value) {
      await db
        .insertInto('memos')
        .values({ key, value })
        .onConflict((stored) => stored.column('key').doUpdateSet({ value }))
        .execute();
    },
  };
}
