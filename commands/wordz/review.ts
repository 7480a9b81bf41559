import { review } from '../../src/app/play/review.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { reviewReply } from '../../src/views/play/review.js';

export default defineCommand({
  name: 'review',
  description: 'commands.wordz.review.description',
  defers: 'private',
  run: async ({ app, actor, t }) => reviewReply(t, await review(app, actor)),
  buttons: {
    review: async ({ app, actor, t }, puzzleId) =>
      reviewReply(t, await review(app, actor, puzzleId)),
  },
});
