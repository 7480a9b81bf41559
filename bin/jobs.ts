// The worker threads' entry point. Each export is a job.
import type { Jobs } from '../src/app/app.js';
import * as lists from '../src/lists/edit.js';
import { REPORTER } from '../src/views/lists.js';

export const editList: Jobs['editList'] = (job) => lists.editList(job, REPORTER);
export const exportList: Jobs['exportList'] = lists.exportList;
