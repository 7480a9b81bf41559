import * as z from 'zod';
import { SCOPES } from '../../src/app/core/records/results.js';
import { leaderboard, PERIODS } from '../../src/app/players/leaderboard.js';
import { defineCommand } from '../../src/discord/commands/command.js';
import { choice, optional } from '../../src/discord/commands/options.js';
import { privately } from '../../src/views/common/message.js';
import { leaderboardReply } from '../../src/views/players/leaderboard.js';

const PAGE_ARGUMENT = z.tuple([z.enum(PERIODS), z.enum(SCOPES), z.coerce.number().int().min(0)]);

export default defineCommand({
  name: 'leaderboard',
  description: 'commands.wordz.leaderboard.description',
  options: {
    period: optional(choice('commands.wordz.leaderboard.period', PERIODS)),
    scope: optional(choice('commands.wordz.leaderboard.scope', SCOPES)),
  },
  run: async ({ app, actor, t }, { period = 'week', scope = 'channel' }) =>
    leaderboardReply(t, await leaderboard(app, actor, { period, scope, page: 0 })),
  buttons: {
    async leaderboard({ app, actor, t }, argument) {
      const { data } = PAGE_ARGUMENT.safeParse(argument.split(':'));
      if (!data) return privately(t('notices.unknown-button'));
      const [period, scope, page] = data;
      return leaderboardReply(t, await leaderboard(app, actor, { period, scope, page }));
    },
  },
});
