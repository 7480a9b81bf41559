import type { Notice, Reminder } from '../../app/core/records/reminders.js';
import { MAX_REMINDERS, type RemindResult } from '../../app/players/remind.js';
import type { DueReminder } from '../../app/posts/reminders.js';
import { MAX_IGNORED } from '../../app/puzzles/timed/reminder-times.js';
import type { Button, Message } from '../common/message.js';
import { channelLink, joinLines, joinSentences, subtext, timestamp } from '../common/text.js';
import type { Translator } from '../language/translator.js';

function linkTo({ guildId, channelId }: Reminder): string {
  return channelLink(guildId, channelId);
}

/** It stops the reminder of whoever presses it, and needs nothing else to be stored. */
function stopButton(label: string, { channelId }: Reminder): Button {
  return { label, style: 'secondary', action: { name: 'stop-reminder', argument: channelId } };
}

/** Lists reminders under a text, each with a button that stops it. */
function withList(t: Translator, text: string, reminders: readonly Reminder[]): Message {
  const lines = reminders.map((each, index) =>
    t('remind.listed', { number: index + 1, channel: linkTo(each), hours: each.hours }),
  );
  return {
    content: joinLines(text, ...lines),
    buttons: reminders.map((each, index) =>
      stopButton(t('remind.stop-listed', { number: index + 1 }), each),
    ),
  };
}

export function remindReply(t: Translator, result: RemindResult): Message {
  switch (result.kind) {
    case 'set': {
      const { reminder, nextAt, wereDmsClosed } = result;
      return {
        content: joinLines(
          t('remind.set', { hours: reminder.hours, channel: linkTo(reminder) }),
          t('remind.next', { when: timestamp(nextAt) }),
          wereDmsClosed && t('remind.open-dms'),
          subtext(t('remind.terms', { max: MAX_IGNORED })),
        ),
        buttons: [stopButton(t('buttons.stop-reminders'), reminder)],
      };
    }
    case 'stopped': {
      const { reminder, others } = result;
      const text = joinLines(
        reminder ? t('remind.stopped', { channel: linkTo(reminder) }) : t('remind.none'),
        others.length > 0 && t('remind.others'),
      );
      return withList(t, text, others);
    }
    case 'too-many':
      return withList(t, t('remind.too-many', { max: MAX_REMINDERS }), result.others);
    case 'disabled':
      return { content: t('remind.disabled') };
  }
}

/** This is ordinary content, with what matters first, because a phone's notification shows it. */
export function reminderMessage(t: Translator, due: DueReminder): Message {
  const { reminder, streak, isShared, isLast, closesAt } = due;
  return {
    content: joinLines(
      joinSentences(
        streak > 0 && t('reminder.streak', { streak }),
        t('reminder.unfinished', { isShared, when: timestamp(closesAt) }),
      ),
      t('reminder.where', { channel: linkTo(reminder) }),
      isLast && t('reminder.last', { max: MAX_IGNORED }),
    ),
    buttons: [stopButton(t('buttons.stop-reminders'), reminder)],
  };
}

export function noticeText(t: Translator, { kind }: Notice): string {
  return t(`reminder.${kind}`);
}
