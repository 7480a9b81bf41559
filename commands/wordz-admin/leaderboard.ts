import * as z from 'zod';
import { exportResults } from '../../src/app/admin/leaderboards/export-results.js';
import { listHidden, setHidden } from '../../src/app/admin/leaderboards/hidden-players.js';
import { showSeasons, startSeason, undoSeason } from '../../src/app/admin/leaderboards/seasons.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { choice, mention, optional } from '../../src/discord/commands/options.js';
import {
  hiddenPlayersReply,
  visibilityText,
} from '../../src/views/admin/leaderboards/hidden-players.js';
import { resultsFileReply } from '../../src/views/admin/leaderboards/results-file.js';
import {
  resetQuestion,
  seasonChangeReply,
  undoQuestion,
} from '../../src/views/admin/leaderboards/seasons.js';
import { privately } from '../../src/views/common/message.js';
import { PAGE } from '../options.js';

const ACTIONS = ['hide', 'show', 'reset', 'undo', 'export'] as const;
const LAST_EXPORTED = z.tuple([z.iso.date(), z.string(), z.string()]);

export default defineAdminCommand({
  name: 'leaderboard',
  description: 'commands.wordz-admin.leaderboard.description',
  options: {
    action: choice('commands.wordz-admin.leaderboard.action', ACTIONS),
    player: optional(mention('user', 'commands.wordz-admin.leaderboard.player')),
  },
  async run({ app, actor, t }, { action, player }) {
    if (player !== undefined) {
      // An admin who names a player with `reset` does not mean to reset everyone.
      if (action !== 'hide' && action !== 'show')
        return privately(t('hidden-players.player-not-taken'));
      return privately(visibilityText(t, await setHidden(app, actor, player, action === 'hide')));
    }
    switch (action) {
      case 'hide':
        return privately(t('hidden-players.player-needed'));
      case 'show':
        return hiddenPlayersReply(t, await listHidden(app, actor, 0));
      case 'reset':
        return resetQuestion(t, await showSeasons(app, actor));
      case 'undo':
        return undoQuestion(t, await showSeasons(app, actor));
      case 'export':
        return resultsFileReply(t, exportResults(app, actor));
    }
  },
  menus: {
    async 'show-player'({ app, actor, t }, page, [userId = '']) {
      const notice = visibilityText(t, await setHidden(app, actor, userId, false));
      return hiddenPlayersReply(t, await listHidden(app, actor, PAGE.parse(page)), notice);
    },
  },
  buttons: {
    'earlier-results'({ app, actor, t }, argument) {
      const { data } = LAST_EXPORTED.safeParse(argument.split(':'));
      if (!data) return privately(t('notices.unknown-button'));
      const [date, userId, channelId] = data;
      return resultsFileReply(t, exportResults(app, actor, { date, userId, channelId }));
    },
    'hidden-players': async ({ app, actor, t }, page) =>
      hiddenPlayersReply(t, await listHidden(app, actor, PAGE.parse(page))),
    'start-season': async ({ app, actor, t }, tag) =>
      seasonChangeReply(t, await startSeason(app, actor, tag)),
    'undo-season': async ({ app, actor, t }, tag) =>
      seasonChangeReply(t, await undoSeason(app, actor, tag)),
  },
});
