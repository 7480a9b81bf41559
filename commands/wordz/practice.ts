import { startPractice } from '../../src/app/play/practice.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { gameReply } from '../../src/views/play/game.js';
import { length } from '../options.js';

export default defineCommand({
  name: 'practice',
  description: 'Start a private game that counts for nothing',
  options: { length },
  run: async ({ app, actor }, options) =>
    gameReply(await startPractice(app, actor, options.length ?? null)),
  buttons: {
    async practice({ app, actor }, letters) {
      const asked = length.schema.safeParse(letters ? Number(letters) : undefined).data;
      return gameReply(await startPractice(app, actor, asked ?? null));
    },
  },
});
