import type { TimedJobRepository } from '../../../app/core/records/posts.js';
import { keyedTable } from '../../queries.js';
import type { Db } from '../../schema.js';

export function timedJobRepository(db: Db): TimedJobRepository {
  const jobs = keyedTable(db, 'jobs', ['key']);
  // Every job passes this condition. It has the database search the index, and not scan it.
  const queue = db.selectFrom('jobs').selectAll().where('dueAt', '>=', 0).orderBy('dueAt');
  return {
    find: (key) => jobs.find({ key }),
    earliest: (limit) => queue.limit(limit).execute(),
    save: jobs.save,
    remove: (key) => jobs.remove({ key }),
  };
}
