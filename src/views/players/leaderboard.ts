import type { Leaderboard } from '../../app/players/leaderboard.js';
import { type Block, buttons, card, DIVIDER, heading, text } from '../common/card.js';
import { privately, type Reply } from '../common/message.js';
import { pageButtons, pageNumber } from '../common/pages.js';
import { channelMention, joinFacts, joinSentences, playerName, subtext } from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { playButton } from '../play/buttons.js';

const MEDALS = ['🥇', '🥈', '🥉'];

export function medal(rank: number): string {
  return MEDALS[rank - 1] ?? '';
}

function title(t: Translator, { period, scope, seasonStart, channelId }: Leaderboard): string {
  const span = period === 'all' && seasonStart ? 'season' : period;
  return t(`leaderboard.title.${scope}.${span}`, { channel: channelMention(channelId) });
}

/** A row must not start with `1.`, which Discord would take for a list and renumber. */
function rowLines(t: Translator, { rows, names }: Leaderboard): string[] {
  return rows.map(({ rank, userId, points }) =>
    joinSentences(
      t('leaderboard.row', { rank, player: playerName(t, userId, names), points }),
      medal(rank),
    ),
  );
}

function ownRank(t: Translator, { own }: Leaderboard): Block {
  if (own === 'hidden') return text(t('leaderboard.hidden'));
  if (own !== 'no-points') return text(t('leaderboard.own-rank', own));
  return text(t('leaderboard.no-rank'), { button: playButton(t) });
}

function footer(t: Translator, board: Leaderboard): string {
  const { dates, seasonStart, scope } = board;
  const since = seasonStart && t('leaderboard.since', { date: t.date(seasonStart) });
  return joinFacts(
    dates ? t.dateRange(dates) : since,
    pageNumber(t, board),
    scope === 'server' && t('leaderboard.first-games-only'),
  );
}

export function leaderboardReply(
  t: Translator,
  board: Leaderboard | { readonly kind: 'no-server' },
): Reply {
  if (board.kind === 'no-server') return privately(t('leaderboard.no-server'));
  const { period, scope, rows } = board;
  const message = card('neutral', [
    heading(title(t, board)),
    text(rows.length > 0 ? rowLines(t, board) : t('leaderboard.empty')),
    DIVIDER,
    ownRank(t, board),
    text(subtext(footer(t, board))),
    buttons(
      pageButtons(t, board, (page) => ({
        name: 'leaderboard',
        argument: `${period}:${scope}:${page}`,
      })),
    ),
  ]);
  return { kind: 'update', message };
}
