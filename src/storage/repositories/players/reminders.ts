import type { ReminderRepository } from '../../../app/core/records/reminders.js';
import { keyedTable, recordsBy } from '../../queries.js';
import type { Db } from '../../schema.js';

export function reminderRepository(db: Db): ReminderRepository {
  const { find, save, remove } = keyedTable(db, 'reminders', ['userId', 'channelId']);
  const byPlayer = recordsBy(db, 'reminders', ['userId']);
  const byChannel = recordsBy(db, 'reminders', ['channelId']);
  return {
    find,
    ofPlayer: (userId) => byPlayer({ userId }),
    inChannel: (channelId) => byChannel({ channelId }),
    save,
    remove,
  };
}
