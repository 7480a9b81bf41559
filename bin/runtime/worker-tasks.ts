// The entry point of the worker threads. Each export is a job, and loads only the code that it
// needs. The command line and the tests call them directly.
import type { Workers } from '../../src/app/core/app.js';

export const editList: Workers['editList'] = async (job) => {
  const { discordReport } = await import('../../src/views/lists/discord-report.js');
  const edit = await import('../../src/words/edit/edit.js');
  return edit.editList(job, (found) => discordReport(found, job.locale));
};

export const exportList: Workers['exportList'] = async (pages) =>
  (await import('../../src/words/edit/export-list.js')).exportList(pages);

export const reviewGame: Workers['reviewGame'] = async (job) =>
  (await import('../../src/words/review/review-game.js')).reviewGame(job);

export const lookUpSounds: Workers['lookUpSounds'] = async (request) => {
  const { SOUND_DATA } = await import('../../src/words/builtin/sounds.js');
  return (await import('../../src/sound/lookup.js')).lookUpSounds(SOUND_DATA, request);
};

export const findSoundHint: Workers['findSoundHint'] = async (answer) => {
  const { loadRanker } = await import('../../src/words/builtin/sounds.js');
  return (await import('../../src/sound/match/hint.js')).findHint(loadRanker(), answer);
};
