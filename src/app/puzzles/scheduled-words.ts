// Turns the word that an admin has scheduled into its day's puzzle, and removes it after that day.
import { streaksAfter } from '../../engine/rules/streaks.js';
import { dayOn, SHORTEST_DAY } from '../../engine/time/calendar.js';
import { DEFAULT_LIST } from '../../words/builtin/lists.js';
import type { Transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle, ScheduledWord } from '../core/records/puzzles.js';
import { channelAnswers } from './answers/answer-sources.js';
import { readChosenWord } from './answers/chosen-word.js';
import type { PuzzleWord } from './answers/draw-word.js';
import { type DayBefore, newDailyPuzzle } from './new-day.js';

/**
 * Reads the word by the channel's list as it is now. If that can no longer read it, it is played in
 * plain English letters. Gives undefined if even those cannot spell it.
 */
export async function readScheduledWord(
  tx: Transaction,
  channel: Channel,
  { word, clue }: ScheduledWord,
): Promise<PuzzleWord | undefined> {
  for (const listId of new Set([channel.listId, DEFAULT_LIST.id])) {
    const { origin } = await channelAnswers(tx, { ...channel, listId });
    const read = await readChosenWord(tx, origin, word, clue);
    if (read.kind === 'word') return read.word;
  }
  return undefined;
}

/** Stores the puzzle of a day that passed without being opened, so that the archive has its word. */
async function storeMissedDay(
  tx: Transaction,
  channel: Channel,
  entry: ScheduledWord,
  before: DayBefore,
): Promise<Puzzle | undefined> {
  const word = await readScheduledWord(tx, channel, entry);
  if (!word) return undefined;
  const day = dayOn(channel, entry.date);
  // After a change of time zone, the day before may have run on through most of this one, or all.
  const lastClosedAt = before.last?.closesAt ?? 0;
  const puzzle = {
    ...newDailyPuzzle(tx, channel, day, before, word),
    closesAt: Math.max(day.closesAt, lastClosedAt),
    excused: before.resumed || day.closesAt - lastClosedAt < SHORTEST_DAY,
  };
  await tx.puzzles.add(puzzle);
  return puzzle;
}

/** A void result carries a streak over a day. Someone with no streak, or no data, gets no row. */
async function keepStreak(tx: Transaction, puzzle: Puzzle, userId: string): Promise<void> {
  const { channelId, guildId, date } = puzzle;
  const streaks = streaksAfter(await tx.results.lastEnded(userId, channelId, date), puzzle, 'void');
  if (streaks.streak === 0) return;
  const score = { status: 'void', guesses: 0, points: 0, hinted: false, ...streaks } as const;
  await tx.results.save({ userId, channelId, date, guildId, countsInServer: false, ...score });
}

/** Removes an open puzzle's entry. Its setter was promised their streak for the day, and keeps it. */
export async function dropScheduledWord(tx: Transaction, today: Puzzle): Promise<void> {
  const entry = await tx.scheduledWords.find(today.channelId, today.date);
  if (!entry) return;
  if (today.isChosen) await keepStreak(tx, today, entry.userId);
  await tx.scheduledWords.remove(today.channelId, today.date);
}

/**
 * Removes entries whose days are over, in order of date, and keeps each setter's streak going.
 * Gives the channel's latest puzzle, which may be one that was stored here.
 */
export async function closeScheduledDays(
  tx: Transaction,
  channel: Channel,
  entries: readonly ScheduledWord[],
  { last, resumed }: DayBefore,
): Promise<Puzzle | undefined> {
  for (const entry of entries) {
    if (!last || last.date < entry.date)
      last = (await storeMissedDay(tx, channel, entry, { last, resumed })) ?? last;
    if (last?.date === entry.date && last.isChosen) await keepStreak(tx, last, entry.userId);
    await tx.scheduledWords.remove(channel.id, entry.date);
  }
  return last;
}

/**
 * The entry for an unplayed puzzle whose date may have moved. The puzzle takes its own entry along
 * to a later date that has none, since its old date will never come.
 */
export async function followScheduledWord(
  { scheduledWords }: Transaction,
  { channelId, date: oldDate }: Puzzle,
  { date, closesAt }: Pick<Puzzle, 'date' | 'closesAt'>,
): Promise<ScheduledWord | undefined> {
  const entry = await scheduledWords.find(channelId, date);
  const own = entry || date <= oldDate ? undefined : await scheduledWords.find(channelId, oldDate);
  if (!own) return entry;
  const moved = { ...own, date, closesAt };
  await scheduledWords.remove(channelId, oldDate);
  await scheduledWords.save(moved);
  return moved;
}
