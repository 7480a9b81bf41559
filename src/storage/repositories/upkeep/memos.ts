import type { MemoRepository } from '../../../app/core/records/upkeep.js';
import { keyedTable } from '../../queries.js';
import type { Db } from '../../schema.js';

export function memoRepository(db: Db): MemoRepository {
  const memos = keyedTable(db, 'memos', ['key']);
  return {
    read: async (key) => (await memos.find({ key }))?.value,

    write: (key, value) => memos.save({ key, value }),
  };
}
