import type { PracticeResult } from '../../app/play/extra/practice.js';
import { MIN_ANSWERS_TO_SHOW } from '../../app/puzzles/answers/answer-sources.js';
import { isBySound } from '../../engine/language/sounds.js';
import { privately, type Reply } from '../common/message.js';
import { boldUserText, joinSentences } from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { lengthRangeText } from '../lists/lists.js';
import { gameReply } from './game.js';

export function practiceReply(t: Translator, result: PracticeResult): Reply {
  switch (result.kind) {
    case 'unknown-list':
      return privately(t('practice.unknown-list', { list: boldUserText(result.name) }));
    case 'list-deleted':
      return privately(t('practice.list-deleted'));
    case 'list-too-small': {
      const [list, answers] = [boldUserText(result.name), MIN_ANSWERS_TO_SHOW];
      return privately(t('practice.list-too-small', { list, answers, letters: result.length }));
    }
    case 'no-such-length': {
      const { list, length } = result;
      const asked = { list: boldUserText(list.name), length, bySound: isBySound(list) };
      return privately(
        joinSentences(t('practice.no-such-length', asked), lengthRangeText(t, list)),
      );
    }
    default:
      return gameReply(t, result);
  }
}
