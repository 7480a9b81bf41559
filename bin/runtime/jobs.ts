// The worker threads' entry point. Each export is a job, and loads only what it needs.
import type { Jobs } from '../../src/app/core/app.js';

export const editList: Jobs['editList'] = async (job) => {
  const { discordReport } = await import('../../src/views/lists/discord-report.js');
  return (await import('../../src/words/edit/edit.js')).editList(job, discordReport);
};

export const exportList: Jobs['exportList'] = async (pages) =>
  (await import('../../src/words/edit/edit.js')).exportList(pages);

export const reviewGame: Jobs['reviewGame'] = async (job) =>
  (await import('../../src/words/review/review-game.js')).reviewGame(job);
