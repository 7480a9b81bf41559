// Finds a channel's present day and its last closed one. Neither opens a day, which would use up a
// word and wake the recaps of an idle channel.
import { type Day, dayAfter, dayOn } from '../../engine/time/calendar.js';
import type { Transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle } from '../core/records/puzzles.js';

export interface ChannelDay extends Day {
  /** Undefined if nobody has opened the day. */
  readonly puzzle: Puzzle | undefined;
  /** The channel's latest puzzle, open or closed. */
  readonly latest: Puzzle | undefined;
}

export async function findTodayWithoutOpening(
  tx: Transaction,
  channel: Channel,
): Promise<ChannelDay> {
  const latest = await tx.puzzles.latest(channel.id);
  if (!latest || tx.now >= latest.closesAt)
    return { ...dayAfter(channel, tx.now, latest?.date), puzzle: undefined, latest };
  return { ...dayOn(latest, latest.date), closesAt: latest.closesAt, puzzle: latest, latest };
}

export async function findLastClosedPuzzle(
  tx: Transaction,
  channelId: string,
): Promise<Puzzle | undefined> {
  const latest = await tx.puzzles.latest(channelId);
  return latest && tx.now < latest.closesAt ? tx.puzzles.latest(channelId, latest.date) : latest;
}
