// The post that ends one day's puzzle and opens the next.
import type { Names } from '../../app/core/display-names.js';
import type { Podium, Recap } from '../../app/posts/recap.js';
import { MAX_MEANING_LENGTH } from '../../words/limits.js';
import type { Message } from '../common/message.js';
import {
  escapeSpoilerText,
  joinLines,
  joinSentences,
  playerName,
  roleMention,
  subtext,
  timestamp,
  writeToFit,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { boldAnswer, puzzleTitle } from '../play/puzzle.js';
import { medal } from '../players/leaderboard.js';
import { milestoneLines, outcomeLines } from './day-summary.js';
import { playButton } from '../play/buttons.js';
import { MAX_PLAYERS_NAMED } from './results.js';

const MAX_NAMES_ON_PODIUM = 6;

function podiumLine(t: Translator, podium: Podium, names: Names, maxNames: number): string {
  const places = podium.top.map(
    ({ rank, userId, points }) =>
      `${medal(rank)} ${playerName(t, userId, names)} ${t.number(points)}`,
  );
  return t(`recap.top.${podium.period}`, {
    dates: t.dateRange(podium.dates),
    players: t.list(places, Math.min(maxNames, MAX_NAMES_ON_PODIUM)),
  });
}

/** The word is under spoiler bars, as those who missed the puzzle can still play it. */
function hiddenAnswer(t: Translator, { puzzle, meaning }: Recap): string {
  const word = boldAnswer(puzzle);
  if (!meaning) return t('recap.answer', { word });
  return t('recap.answer-with-meaning', {
    word,
    meaning: escapeSpoilerText(meaning, MAX_MEANING_LENGTH),
  });
}

export function recapMessage(t: Translator, recap: Recap): Message {
  const { puzzle, streakEnded, podiums, names, today, pingRoleId } = recap;
  const content = writeToFit(MAX_PLAYERS_NAMED, (maxNames) =>
    joinLines(
      t('recap.title', { puzzle: puzzleTitle(t, puzzle) }),
      hiddenAnswer(t, recap),
      ...outcomeLines(t, recap, maxNames),
      ...milestoneLines(t, recap, maxNames),
      today.channelStreak > 0 && t('recap.streak', { days: today.channelStreak }),
      streakEnded > 0 && t('recap.streak-ended', { days: streakEnded }),
      ...podiums.map((podium) => podiumLine(t, podium, names, maxNames)),
      joinSentences(
        pingRoleId && roleMention(pingRoleId),
        t('recap.next-puzzle', { date: t.date(today.date), when: timestamp(today.closesAt) }),
      ),
      recap.isLastUntilPlayed && subtext(t('recap.last-recap')),
    ),
  );
  return { content, buttons: [playButton(t)], pingRoleId };
}
