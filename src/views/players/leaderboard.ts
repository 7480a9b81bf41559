import type { Leaderboard } from '../../app/players/stats.js';
import { privately, type Reply } from '../common/message.js';
import { pageButtons, pageNumber } from '../common/pages.js';
import { channelMention, joinFacts, joinLines, playerName, subtext } from '../common/text.js';
import type { Translator } from '../language/translator.js';

const MEDALS = ['🥇', '🥈', '🥉'];

export function medal(rank: number): string {
  return MEDALS[rank - 1] ?? '';
}

export function leaderboardReply(
  t: Translator,
  board: Leaderboard | { readonly kind: 'no-server' },
): Reply {
  if (board.kind === 'no-server') return privately(t('leaderboard.no-server'));
  const { period, scope, dates, own, names } = board;
  // A row must not start with `1.`, which Discord would take for a list and renumber.
  const rows = board.rows.map(({ rank, userId, points }) => {
    const row = t('leaderboard.row', { rank, player: playerName(t, userId, names), points });
    return `${row} ${points > 0 ? medal(rank) : ''}`.trimEnd();
  });
  const footer = joinFacts(
    dates && t.dateRange(dates),
    pageNumber(t, board),
    scope === 'server' && t('leaderboard.first-games-only'),
  );
  const content = joinLines(
    t(`leaderboard.title.${scope}.${period}`, { channel: channelMention(board.channelId) }),
    ...rows,
    own ? t('leaderboard.own-rank', own) : t('leaderboard.no-rank'),
    subtext(footer),
  );
  const buttons = pageButtons(t, board, (page) => ({
    name: 'leaderboard',
    argument: `${period}:${scope}:${page}`,
  }));
  return { kind: 'update', message: { content, buttons } };
}
