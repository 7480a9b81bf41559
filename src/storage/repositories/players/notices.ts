import type { NoticeRepository } from '../../../app/core/records/reminders.js';
import { keyedTable } from '../../queries.js';
import type { Db } from '../../schema.js';

export function noticeRepository(db: Db): NoticeRepository {
  const notices = keyedTable(db, 'notices', ['userId']);
  return {
    find: (userId) => notices.find({ userId }),
    save: notices.save,
    remove: (userId) => notices.remove({ userId }),
  };
}
