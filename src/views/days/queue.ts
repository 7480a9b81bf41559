// A page of a channel's scheduled words, with a menu that removes one.
import type { Names } from '../../app/core/display-names.js';
import type { Channel } from '../../app/core/records/channels.js';
import { MAX_CLUE_LENGTH } from '../../app/puzzles/answers/chosen-word.js';
import type { Queue, QueuedWord } from '../../app/schedule/queue.js';
import type { Menu, Message } from '../common/message.js';
import { pageButtons, pageNumber } from '../common/pages.js';
import {
  boldUserText,
  channelMention,
  escapeUserText,
  joinFacts,
  joinLines,
  type Part,
  playerName,
  subtext,
  writeToFit,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';

export function channelOffLine(t: Translator, { enabled }: Channel): Part {
  return !enabled && t('schedule.channel-off');
}

function entryLine(t: Translator, entry: QueuedWord, names: Names, clueLength: number): string {
  const { date, userId, own } = entry;
  if (!own)
    return joinFacts(t.date(date), t('queue.set-by', { admin: playerName(t, userId, names) }));
  return joinFacts(
    t.date(date),
    boldUserText(own.word),
    own.isPlayable
      ? own.clue && t('board.clue', { clue: escapeUserText(own.clue, clueLength) })
      : t('queue.unplayable'),
  );
}

function removalMenu(t: Translator, { entries, page }: Queue, ownerId: string): Menu {
  return {
    placeholder: t('queue.remove'),
    action: { name: 'unschedule', argument: String(page), ownerId },
    options: entries.map(({ date, own }) => ({
      label: t.date(date),
      value: date,
      description: own?.word ?? t('queue.not-yours'),
    })),
  };
}

/** `notice` is a line to show above the queue. */
export function queueMessage(t: Translator, queue: Queue, ownerId: string, notice?: Part): Message {
  const { entries, names, size } = queue;
  const channel = channelMention(queue.channel.id);
  if (size === 0) return { content: joinLines(notice, t('queue.empty', { channel })) };
  const content = writeToFit(MAX_CLUE_LENGTH, (clueLength) =>
    joinLines(
      notice,
      t('queue.title', { words: size, channel }),
      ...entries.map((entry) => entryLine(t, entry, names, clueLength)),
      channelOffLine(t, queue.channel),
      subtext(joinFacts(pageNumber(t, queue), t('queue.secrecy'))),
    ),
  );
  return {
    content,
    menus: [removalMenu(t, queue, ownerId)],
    buttons: pageButtons(t, queue, (page) => ({ name: 'queue', argument: String(page), ownerId })),
  };
}
