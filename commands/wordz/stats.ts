import { playerStats } from '../../src/app/players/stats.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { mention, optional } from '../../src/discord/commands/options.js';
import { privately } from '../../src/views/common/message.js';
import { statsMessage } from '../../src/views/players/stats.js';

export default defineCommand({
  name: 'stats',
  description: 'Show games, streaks and points in this channel',
  options: { player: optional(mention('user', 'Whose stats to show, if not your own')) },
  run: async ({ app, actor }, { player = actor.userId }) =>
    privately(statsMessage(await playerStats(app, actor, player))),
});
