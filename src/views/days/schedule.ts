// Replies to the setting or clearing of a date's word.
import type { DisplacedWords } from '../../app/schedule/closing-times.js';
import {
  type Cleared,
  type ClearResult,
  MAX_SCHEDULED_WORDS,
  type Scheduled,
  type ScheduleResult,
} from '../../app/schedule/schedule.js';
import { privately, type Reply } from '../common/message.js';
import {
  boldUserText,
  channelMention,
  joinLines,
  type Part,
  playerName,
  subtext,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { clueLine } from '../play/puzzle.js';
import { refusedWordText } from '../play/chosen-word.js';
import { unclearDateReply } from './dates.js';
import { channelOffLine, queueMessage } from './queue.js';

function scheduledText(t: Translator, scheduled: Scheduled): string {
  const { channel, date, word, former } = scheduled;
  return joinLines(
    t('schedule.done', {
      date: t.dateWithWeekday(date),
      channel: channelMention(channel.id),
      word: boldUserText(word),
    }),
    clueLine(t, scheduled),
    former.kind === 'self' && t('schedule.replaced-own', { hadClue: former.hadClue }),
    former.kind === 'other' &&
      t('schedule.replaced-other', { admin: playerName(t, former.userId, former.names) }),
    scheduled.acceptsAnything && t('schedule.any-letters'),
    channelOffLine(t, channel),
    subtext(t('schedule.you-play-unranked')),
  );
}

function clearedText(t: Translator, { former, ...cleared }: Cleared): string {
  const date = t.date(cleared.date);
  if (former.kind !== 'other') return t(`schedule.cleared.${former.kind}`, { date });
  return t('schedule.cleared.other', { date, admin: playerName(t, former.userId, former.names) });
}

export function scheduleReply(t: Translator, result: ScheduleResult): Reply {
  switch (result.kind) {
    case 'scheduled':
      return privately(scheduledText(t, result));
    case 'refused-word':
      return privately(refusedWordText(t, result));
    case 'refused-date':
      return privately(t(`schedule.refused-date.${result.reason}`, { date: t.date(result.date) }));
    case 'queue-full':
      return privately(t('schedule.queue-full', { max: MAX_SCHEDULED_WORDS }));
    default:
      // A button for each reading would have to hold the word, and a custom id is no secret.
      return unclearDateReply(t, result);
  }
}

export function clearReply(t: Translator, result: ClearResult, ownerId: string): Reply {
  if (result.kind === 'refused-date') return scheduleReply(t, result);
  if (result.kind !== 'cleared')
    return unclearDateReply(t, result, (argument) => ({ name: 'unschedule', argument, ownerId }));
  const message = queueMessage(t, result.queue, ownerId, clearedText(t, result));
  return { kind: 'update', message };
}

/** Tells an admin what their change of time zone or reset time has done to scheduled words. */
export function displacedWordsLines(t: Translator, { movedFrom, skipped }: DisplacedWords): Part[] {
  const dates = t.list(skipped.map((date) => t.date(date)));
  return [
    movedFrom && t('schedule.moved', { date: t.date(movedFrom) }),
    skipped.length > 0 && t('schedule.skipped', { count: skipped.length, dates }),
  ];
}
