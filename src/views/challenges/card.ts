// The public card of a challenge. It never holds the word.
import type { ChallengeCard } from '../../app/challenges/card.js';
import { storedWord } from '../../engine/language/letters.js';
import { isBySound } from '../../engine/language/sounds.js';
import type { Message } from '../common/message.js';
import { joinFacts, joinLines, playerName, subtext, timestamp } from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { clueLine } from '../play/puzzle.js';

/**
 * Only a new card pings the invited player. The **Play** button carries the card's locale, so that
 * an edit after another player's click keeps it in a channel that has no language.
 */
export function challengeCardMessage(
  t: Translator,
  card: ChallengeCard,
  { isNew = false } = {},
): Message {
  const { puzzle, players, names } = card;
  const { id, ownerId, invitedId, isChosen, answer, language, maxGuesses } = puzzle;
  const setter = playerName(t, ownerId, names);
  const invited = invitedId && playerName(t, invitedId, isNew ? new Map() : names);
  const kind = isChosen ? 'word' : 'race';
  const content = joinLines(
    invited
      ? t(`challenge.card.${kind}-for-one`, { setter, invited })
      : t(`challenge.card.${kind}`, { setter }),
    t('challenge.card.size', {
      bySound: isBySound(puzzle),
      letters: storedWord(answer, language, puzzle.letterRules).letters.length,
      guesses: maxGuesses,
    }),
    clueLine(t, puzzle),
    subtext(
      joinFacts(
        t('challenge.players', { players }),
        t('challenge.open-until', { time: timestamp(puzzle.closesAt, 'f') }),
      ),
    ),
  );
  return {
    content,
    pingUserId: isNew ? invitedId : null,
    buttons: [
      {
        label: t('buttons.play'),
        style: 'primary',
        action: { name: 'challenge', argument: `${id}:${t.locale}` },
      },
      {
        label: t('buttons.results'),
        style: 'secondary',
        action: { name: 'results', argument: id },
      },
    ],
  };
}
