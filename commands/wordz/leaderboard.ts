import { z } from 'zod';
import { SCOPES } from '../../src/app/core/records.js';
import { leaderboard, PERIODS } from '../../src/app/players/stats.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { choice, optional } from '../../src/discord/commands/options.js';
import { leaderboardReply } from '../../src/views/players/leaderboard.js';
import { privately } from '../../src/views/common/message.js';
import { UNKNOWN_ACTION } from '../../src/views/common/notices.js';

const PAGE_ARGUMENT = z.tuple([z.enum(PERIODS), z.enum(SCOPES), z.coerce.number().int().min(0)]);

export default defineCommand({
  name: 'leaderboard',
  description: 'Rank the players by points',
  options: {
    period: optional(choice('Which games count', PERIODS)),
    scope: optional(choice('This channel, or the whole server', SCOPES)),
  },
  run: async ({ app, actor }, { period = 'week', scope = 'channel' }) =>
    leaderboardReply(await leaderboard(app, actor, { period, scope, page: 0 })),
  buttons: {
    async leaderboard({ app, actor }, argument) {
      const { data } = PAGE_ARGUMENT.safeParse(argument.split(':'));
      if (!data) return privately(UNKNOWN_ACTION);
      const [period, scope, page] = data;
      return leaderboardReply(await leaderboard(app, actor, { period, scope, page }));
    },
  },
});
