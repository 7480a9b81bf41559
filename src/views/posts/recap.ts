import type { Names } from '../../app/core/display-names.js';
import type { Podium, Recap } from '../../app/posts/recap.js';
import { puzzleName, revealed } from '../play/board.js';
import { medal } from '../players/leaderboard.js';
import { PLAY } from './live-post.js';
import type { Message } from '../common/message.js';
import { resultLines } from './results.js';
import {
  asManyAsFit,
  count,
  datesText,
  dateText,
  lines,
  role,
  small,
  someOf,
  time,
  user,
} from '../common/text.js';

const NAMES_IN_RESULTS = 24;
const NAMES_ON_PODIUM = 6;

function podiumLine({ period, dates, top }: Podium, names: Names, room: number): string {
  const places = top.map(
    ({ rank, userId, points }) => `${medal(rank)} ${user(userId, names)} ${points}`,
  );
  return `**Top of the ${period}**, ${datesText(dates)}: ${someOf(places, Math.min(room, NAMES_ON_PODIUM))}`;
}

export function recapMessage(recap: Recap): Message {
  const { puzzle, meaning, results, streakEnded, podiums, names, today, pingRoleId } = recap;
  const ping = pingRoleId ? `${role(pingRoleId)} ` : '';
  return {
    content: asManyAsFit(NAMES_IN_RESULTS, (room) =>
      lines(
        `**${puzzleName(puzzle)}**: the recap`,
        `The word was ${revealed(puzzle, meaning)}`,
        ...resultLines(results, puzzle, true, names, room),
        puzzle.progress === 'unplayed' && 'Nobody played.',
        today.channelStreak > 0 && `🔥 Channel streak: ${count(today.channelStreak, 'day')}`,
        streakEnded > 0 && `The channel's streak has ended at ${count(streakEnded, 'day')}.`,
        ...podiums.map((podium) => podiumLine(podium, names, room)),
        `${ping}The puzzle for ${dateText(today.date)} is open, and closes ${time(today.closesAt)}.`,
        recap.fallsSilent && small('There will be no more recaps until someone plays.'),
      ),
    ),
    buttons: [PLAY],
    pingRoleId,
  };
}
