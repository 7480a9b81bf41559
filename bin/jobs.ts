// The worker threads' entry point. Each export is a job, and loads only what it needs.
import type { Jobs } from '../src/app/app.js';

export const editList: Jobs['editList'] = async (job) => {
  const { discordReport } = await import('../src/views/list-discord-report.js');
  return (await import('../src/lists/edit.js')).editList(job, discordReport);
};

export const exportList: Jobs['exportList'] = async (pages) =>
  (await import('../src/lists/edit.js')).exportList(pages);

export const reviewGame: Jobs['reviewGame'] = async (job) =>
  (await import('../src/lists/review/review-game.js')).reviewGame(job);
