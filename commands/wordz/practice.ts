import { startPractice } from '../../src/app/play/practice.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { optional } from '../../src/discord/commands/options.js';
import { gameReply } from '../../src/views/play/game.js';
import { LETTER_RANGE, wordLength } from '../options.js';

const length = optional(wordLength((t) => t('commands.wordz.practice.length', LETTER_RANGE)));

export default defineCommand({
  name: 'practice',
  description: 'commands.wordz.practice.description',
  options: { length },
  run: async ({ app, actor, t }, options) =>
    gameReply(t, await startPractice(app, actor, options.length ?? null)),
  buttons: {
    async practice({ app, actor, t }, letters) {
      const asked = length.schema.safeParse(letters ? Number(letters) : undefined).data;
      return gameReply(t, await startPractice(app, actor, asked ?? null));
    },
  },
});
