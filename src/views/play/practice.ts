import type { PracticeResult } from '../../app/play/practice.js';
import { MIN_ANSWERS_TO_SHOW } from '../../app/puzzles/answer-sources.js';
import { privately, type Reply } from '../common/message.js';
import { boldUserText } from '../common/text.js';
import type { Translator } from '../language/translator.js';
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
      const { name, length, bySound } = result;
      return privately(t('practice.no-such-length', { list: boldUserText(name), length, bySound }));
    }
    default:
      return gameReply(t, result);
  }
}
