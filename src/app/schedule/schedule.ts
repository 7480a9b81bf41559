// Sets or clears the word of a coming date. No reply depends on today's word.
import { addDays } from '../../engine/time/calendar.js';
import { readDateSoFar } from '../../engine/time/typed-dates.js';
import {
  type Actor,
  type Admin,
  type App,
  idempotentTransaction,
  transaction,
  type Transaction,
} from '../core/app.js';
import { loadNames, type Names, saveName } from '../core/display-names.js';
import type { Channel } from '../core/records/channels.js';
import type { ScheduledWord } from '../core/records/puzzles.js';
import { channelAnswers } from '../puzzles/answers/answer-sources.js';
import {
  type DateSuggestions,
  readAskedDate,
  type TypedDate,
  type UnclearDate,
} from '../puzzles/asked-date.js';
import { findPlayingChannel } from '../puzzles/channels.js';
import { readChosenWord, type RefusedWord } from '../puzzles/answers/chosen-word.js';
import { closingTime, type CurrentDay, findCurrentDay, willBeSkipped } from './closing-times.js';
import { comingWords, loadQueue, type Queue } from './queue.js';

export const MAX_SCHEDULED_WORDS = 366;

interface RefusedDate {
  readonly kind: 'refused-date';
  readonly reason: 'today' | 'passed' | 'skipped';
  readonly date: string;
}

/** Who had set the word that was replaced or cleared. */
type FormerSetter =
  | { readonly kind: 'nobody' }
  | { readonly kind: 'self'; readonly hadClue: boolean }
  | { readonly kind: 'other'; readonly userId: string; readonly names: Names };

export interface Scheduled extends Pick<ScheduledWord, 'date' | 'word' | 'clue'> {
  readonly kind: 'scheduled';
  readonly channel: Channel;
  /** True if any letters may be guessed, by the channel's list as it is now. */
  readonly acceptsAnything: boolean;
  readonly former: FormerSetter;
}

export interface Cleared {
  readonly kind: 'cleared';
  readonly date: string;
  readonly former: FormerSetter;
  readonly queue: Queue;
}

export type ScheduleResult =
  Scheduled | RefusedWord | RefusedDate | UnclearDate | { readonly kind: 'queue-full' };
export type ClearResult = Cleared | RefusedDate | UnclearDate;

function readComingDate(typed: TypedDate, today: CurrentDay): string | RefusedDate | UnclearDate {
  const date = readAskedDate(typed, today.date, 'forward');
  if (typeof date !== 'string' || date > today.date) return date;
  return { kind: 'refused-date', reason: date === today.date ? 'today' : 'passed', date };
}

async function findFormerSetter(
  tx: Transaction,
  admin: Admin,
  old: ScheduledWord | undefined,
): Promise<FormerSetter> {
  if (!old) return { kind: 'nobody' };
  if (old.userId === admin.userId) return { kind: 'self', hadClue: old.clue !== null };
  return { kind: 'other', userId: old.userId, names: await loadNames(tx, admin, [old]) };
}

/** The word is stored as it was typed, and is read again when its day opens. */
export function scheduleWord(
  app: App,
  admin: Admin,
  typed: TypedDate,
  { word, clue }: Pick<ScheduledWord, 'word' | 'clue'>,
): Promise<ScheduleResult> {
  return idempotentTransaction(app, admin, async (tx) => {
    const channel = await findPlayingChannel(tx, admin);
    const today = await findCurrentDay(tx, channel);
    const date = readComingDate(typed, today);
    if (typeof date !== 'string') return date;
    if (willBeSkipped(channel, today, date))
      return { kind: 'refused-date', reason: 'skipped', date };
    const read = await readChosenWord(tx, (await channelAnswers(tx, channel)).origin, word, clue);
    if (read.kind !== 'word') return read;
    const queued = await comingWords(tx, channel, today);
    const old = queued.find((entry) => entry.date === date);
    if (!old && queued.length >= MAX_SCHEDULED_WORDS) return { kind: 'queue-full' };

    const { guildId, userId } = admin;
    const closesAt = closingTime(channel, today, date);
    const entry = { channelId: channel.id, date, guildId, userId, word, clue, closesAt };
    await tx.scheduledWords.save(entry);
    await saveName(tx, admin);
    const former = await findFormerSetter(tx, admin, old);
    const acceptsAnything = read.word.accept === 'anything';
    return { kind: 'scheduled', channel, date, word, clue, acceptsAnything, former };
  });
}

/** `page` is the page of the queue to show afterwards. */
export function clearDate(
  app: App,
  admin: Admin,
  typed: TypedDate,
  page = 0,
): Promise<ClearResult> {
  return idempotentTransaction(app, admin, async (tx) => {
    const channel = await findPlayingChannel(tx, admin);
    const date = readComingDate(typed, await findCurrentDay(tx, channel));
    if (typeof date !== 'string') return date;
    const old = await tx.scheduledWords.find(channel.id, date);
    await tx.scheduledWords.remove(channel.id, date);
    const former = await findFormerSetter(tx, admin, old);
    return { kind: 'cleared', date, former, queue: await loadQueue(tx, admin, channel, page) };
  });
}

export async function suggestComingDates(
  app: App,
  actor: Actor,
  { text, locale }: TypedDate,
): Promise<DateSuggestions> {
  const { date: today } = await transaction(app, async (tx) =>
    findCurrentDay(tx, await findPlayingChannel(tx, actor)),
  );
  return {
    readings: readDateSoFar(text, { today, looks: 'forward', locale }).filter(
      (date) => date > today,
    ),
    others: Array.from({ length: MAX_SCHEDULED_WORDS }, (_, index) => addDays(today, index + 1)),
  };
}
