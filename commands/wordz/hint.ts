import { takeHint } from '../../src/app/hint.js';
import { defineCommand } from '../../src/discord/command.js';
import { gameReply } from '../../src/views/game.js';

export default defineCommand({
  name: 'hint',
  description: "Take the game's one hint, for a point",
  run: async ({ app, actor }) => gameReply(await takeHint(app, actor, 'current')),
  buttons: {
    hint: async ({ app, actor }, puzzleId) => gameReply(await takeHint(app, actor, { puzzleId })),
  },
});
