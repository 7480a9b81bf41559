import { review } from '../../src/app/play/review.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { reviewReply } from '../../src/views/play/review.js';

export default defineCommand({
  name: 'review',
  description: 'See the skill and luck of each guess in your last game',
  defers: 'private',
  run: async ({ app, actor }) => reviewReply(await review(app, actor)),
  buttons: {
    review: async ({ app, actor }, puzzleId) => reviewReply(await review(app, actor, puzzleId)),
  },
});
