// Replies to `/wordz challenge`, and to the buttons of its card.
import type { ChallengeCard } from '../../app/challenges/card.js';
import type { PlayChallengeResult } from '../../app/challenges/play-challenge.js';
import {
  MAX_OPEN_CHALLENGES,
  type SetChallengeResult,
} from '../../app/challenges/set-challenge.js';
import { privately, type Reply } from '../common/message.js';
import { joinSentences, timestamp } from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { boardMessage } from '../play/board.js';
import { boldAnswer } from '../play/puzzle.js';
import { refusedWordText } from '../play/chosen-word.js';
import { gameReply } from '../play/game.js';
import { challengeCardMessage } from './card.js';
import { resultsMessage } from './results.js';

/** The reply is private, as Discord shows a public reply's options to everyone. */
export function challengeSetReply(
  t: Translator,
  card: ChallengeCard,
  cardTranslator: Translator,
  withdraw: () => Promise<void>,
): Reply {
  const { isChosen, accept } = card.puzzle;
  const content = isChosen
    ? joinSentences(
        t('challenge.set', { word: boldAnswer(card.puzzle) }),
        accept === 'anything' && t('challenge.any-letters'),
      )
    : t('challenge.race-set');
  return {
    kind: 'private',
    message: { content },
    followUp: {
      kind: 'public',
      message: challengeCardMessage(cardTranslator, card, { isNew: true }),
      ifUndelivered: withdraw,
      undeliveredNotice: t('challenge.withdrawn'),
    },
  };
}

/** `cardTranslator` gives the translator for an edit of the public card. */
export function challengeReply(
  t: Translator,
  result: Exclude<SetChallengeResult, { kind: 'challenge-set' }> | PlayChallengeResult,
  cardTranslator: (card: ChallengeCard) => Translator = () => t,
): Reply {
  switch (result.kind) {
    case 'challenge-opened':
      return {
        kind: 'private',
        message: boardMessage(t, result.board),
        clickedMessage:
          result.card && challengeCardMessage(cardTranslator(result.card), result.card),
      };
    case 'challenge-results':
      return privately(resultsMessage(t, result));
    case 'refused-word':
      return privately(refusedWordText(t, result));
    case 'refused-challenge':
      return privately(t(`challenge.refused.${result.reason}`));
    case 'too-many-challenges':
      return privately(
        t('challenge.too-many', { max: MAX_OPEN_CHALLENGES, when: timestamp(result.until) }),
      );
    case 'challenge-gone':
    case 'own-challenge':
    case 'not-invited':
      return privately(t(`challenge.${result.kind}`));
    default:
      return gameReply(t, result);
  }
}
