import { takeHint } from '../../src/app/play/hint.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { gameReply } from '../../src/views/play/game.js';

export default defineCommand({
  name: 'hint',
  description: 'commands.wordz.hint.description',
  setting: 'hints',
  run: async ({ app, actor, t }) => gameReply(t, await takeHint(app, actor, 'current')),
  buttons: {
    hint: async ({ app, actor, t }, puzzleId) =>
      gameReply(t, await takeHint(app, actor, { puzzleId })),
  },
});
