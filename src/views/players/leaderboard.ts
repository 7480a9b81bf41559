import type { Names } from '../../app/core/display-names.js';
import type { Leaderboard } from '../../app/players/stats.js';
import type { Ranked } from '../../engine/rules/ranks.js';
import { privately, type Reply } from '../common/message.js';
import { pageButtons } from '../common/pages.js';
import {
  channel,
  command,
  count,
  datesText,
  facts,
  lines,
  ordinal,
  small,
  user,
} from '../common/text.js';

const MEDALS = ['🥇', '🥈', '🥉'];
const PERIOD_NAMES = { today: 'today', week: 'this week', month: 'this month', all: 'all time' };

export function medal(rank: number): string {
  return MEDALS[rank - 1] ?? '';
}

/** Not `1.`, which Discord would take for a list and renumber. */
function rowLine({ rank, userId, points }: Ranked, names: Names): string {
  return `**${ordinal(rank)}** ${user(userId, names)} ${count(points, 'point')} ${points > 0 ? medal(rank) : ''}`.trimEnd();
}

export function leaderboardReply(board: Leaderboard | { readonly kind: 'no-server' }): Reply {
  if (board.kind === 'no-server')
    return privately('This is not a server. Leave `scope` out for this chat.');
  const { period, scope, dates, rows, own, page, pages } = board;
  const content = lines(
    `**Leaderboard, ${PERIOD_NAMES[period]}** in ${scope === 'server' ? 'this server' : channel(board.channelId)}`,
    ...rows.map((row) => rowLine(row, board.names)),
    own
      ? `You are ${ordinal(own.rank)}, with ${count(own.points, 'point')}.`
      : `You have no rank yet. ${command('wordz play')} starts a game.`,
    small(
      facts(
        dates && datesText(dates),
        `Page ${page + 1} of ${pages}`,
        scope === 'server' && "Only a player's first solo game of each day counts",
      ),
    ),
  );
  const buttons = pageButtons(page, pages, (to) => ({
    name: 'leaderboard',
    argument: `${period}:${scope}:${to}`,
  }));
  return { kind: 'update', message: { content, buttons } };
}
