import type { ArchiveResult } from '../../app/archive/archive.js';
import { privately, type Reply } from '../common/message.js';
import type { Translator } from '../language/translator.js';
import { gameReply } from '../play/game.js';
import { unclearDateReply } from './dates.js';

export function archiveReply(t: Translator, result: ArchiveResult, ownerId: string): Reply {
  switch (result.kind) {
    case 'not-a-date':
    case 'ambiguous-date':
      return unclearDateReply(t, result, (argument) => ({
        name: 'archive-day',
        argument,
        ownerId,
      }));
    case 'not-in-archive':
      return privately(t(`archive.${result.reason}`, { date: t.date(result.date) }));
    case 'archive-used-up':
      return privately(t('archive.used-up'));
    default:
      return gameReply(t, result);
  }
}
