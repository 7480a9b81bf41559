// A channel's coming words, as one admin may see them. Nobody else's word or clue leaves this file.
import { type Admin, type App, transaction, type Transaction } from '../core/app.js';
import { loadNames, type Names } from '../core/display-names.js';
import { pageOf, type Paging } from '../core/paging.js';
import type { Channel } from '../core/records/channels.js';
import type { ScheduledWord } from '../core/records/puzzles.js';
import { findPlayingChannel } from '../puzzles/channels.js';
import { readScheduledWord } from '../puzzles/scheduled-words.js';
import { type CurrentDay, findCurrentDay } from './closing-times.js';

const QUEUE_PAGE = 10;

export interface QueuedWord extends Pick<ScheduledWord, 'date' | 'userId'> {
  /** Present if the admin who is looking set this word. */
  readonly own?: Pick<ScheduledWord, 'word' | 'clue'> & { readonly isPlayable: boolean };
}

export interface Queue extends Paging {
  readonly kind: 'queue';
  readonly channel: Channel;
  /** The number of entries on all pages. */
  readonly size: number;
  readonly entries: readonly QueuedWord[];
  readonly names: Names;
}

export async function comingWords(
  tx: Transaction,
  channel: Channel,
  today: CurrentDay,
): Promise<ScheduledWord[]> {
  return (await tx.scheduledWords.inChannel(channel.id)).filter(({ date }) => date > today.date);
}

export async function loadQueue(
  tx: Transaction,
  admin: Admin,
  channel: Channel,
  askedPage: number,
): Promise<Queue> {
  const all = await comingWords(tx, channel, await findCurrentDay(tx, channel));
  const { page, pages, items } = pageOf(all, QUEUE_PAGE, askedPage);
  const entries: QueuedWord[] = [];
  for (const entry of items) {
    const { date, userId, word, clue } = entry;
    const isOwn = userId === admin.userId;
    const isPlayable = isOwn && (await readScheduledWord(tx, channel, entry)) !== undefined;
    entries.push({ date, userId, ...(isOwn && { own: { word, clue, isPlayable } }) });
  }
  const names = await loadNames(tx, admin, entries);
  return { kind: 'queue', channel, size: all.length, page, pages, entries, names };
}

export function showQueue(app: App, admin: Admin, page: number): Promise<Queue> {
  return transaction(app, async (tx) =>
    loadQueue(tx, admin, await findPlayingChannel(tx, admin), page),
  );
}
