import { playerStats } from '../../src/app/players/stats.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { mention, optional } from '../../src/discord/commands/options.js';
import { privately } from '../../src/views/common/message.js';
import { statsMessage } from '../../src/views/players/stats.js';

export default defineCommand({
  name: 'stats',
  description: 'commands.wordz.stats.description',
  options: { player: optional(mention('user', 'commands.wordz.stats.player')) },
  run: async ({ app, actor, t }, { player = actor.userId }) =>
    privately(statsMessage(t, await playerStats(app, actor, player))),
});
