import { takeHint } from '../../src/app/play/hint.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { gameReply } from '../../src/views/play/game.js';

export default defineCommand({
  name: 'hint',
  description: "Take the game's one hint, for a point",
  run: async ({ app, actor }) => gameReply(await takeHint(app, actor, 'current')),
  buttons: {
    hint: async ({ app, actor }, puzzleId) => gameReply(await takeHint(app, actor, { puzzleId })),
  },
});
