// A channel's daily puzzle: drawing it, and bringing it into line with a change.
import { closingUnder, dayAfter, dayOn } from '../engine/calendar.js';
import { draw } from '../engine/draw.js';
import { newId, type Tx } from './app.js';
import { blockedIn, keysIn, type Pool, poolOf } from './pools.js';
import type { Channel, Puzzle } from './records.js';
import { storedWord } from './words.js';

async function drawAnswer(tx: Tx, channel: Channel, pool: Pool, last?: string): Promise<string> {
  const keyOf = (word: string): string => storedWord(word, pool.source.language).key;
  const usedWords = await tx.draws.used(channel.id);
  const used = keysIn(pool, usedWords);
  const blocked = keysIn(pool, await blockedIn(tx, channel.guildId));
  // A sample larger than all that is ruled out holds a fresh word, if the list has one.
  const sample = await pool.sample(used.size + blocked.size + 2);
  const answers = new Map(
    sample.flatMap(({ key, text }) => (blocked.has(key) ? [] : [[key, text]])),
  );

  const drawn = draw([...answers.keys()], used, last && keyOf(last), tx.random);
  const answer = drawn && answers.get(drawn.key);
  if (!answer) throw new Error(`Channel ${channel.id} has no answers`);
  if (drawn.newRound) {
    await tx.draws.remove(
      channel.id,
      usedWords.filter((word) => answers.has(keyOf(word))),
    );
  }
  await tx.draws.add(channel.id, answer);
  return answer;
}

/** The parts of a puzzle that come from the channel's list and rules. */
export async function drawWord(
  tx: Tx,
  channel: Channel,
  last: Puzzle | undefined,
): Promise<
  Pool['source'] & Pick<Puzzle, 'answer' | 'mode' | 'maxGuesses' | 'hardMode' | 'marking'>
> {
  const pool = await poolOf(tx, channel);
  const { mode, maxGuesses, hardMode, marking } = channel;
  const answer = await drawAnswer(tx, channel, pool, last?.answer);
  return { ...pool.source, answer, mode, maxGuesses, hardMode, marking };
}

async function puzzleAfter(tx: Tx, channel: Channel, last: Puzzle | undefined): Promise<Puzzle> {
  const { id: channelId, guildId, timezone, resetMinute } = channel;
  const { date, closesAt } = dayAfter(channel, tx.now, last?.date);
  const word = await drawWord(tx, channel, last);
  return { id: newId(tx), channelId, guildId, timezone, resetMinute, date, closesAt, ...word };
}

/** The channel's open puzzle. It is drawn when first asked for, so an idle channel costs nothing. */
export async function todaysPuzzle(tx: Tx, channel: Channel): Promise<Puzzle> {
  const latest = await tx.puzzles.latest(channel.id);
  if (latest && tx.now < latest.closesAt) return latest;
  const puzzle = await puzzleAfter(tx, channel, latest);
  await tx.puzzles.add(puzzle);
  return puzzle;
}

export interface Applied {
  readonly channelId: string;
  /** False if someone has played today, so that the change waits for the next puzzle. */
  readonly atOnce: boolean;
  readonly nextReset: number;
}

/** Call after any change to what a channel draws or how it plays. */
export async function applyChange(tx: Tx, channel: Channel): Promise<Applied> {
  const today = await todaysPuzzle(tx, channel);
  const atOnce = !(await tx.games.anyOn(today.id));
  let changed: Puzzle;
  if (atOnce) {
    // Nobody has seen the word, so it goes back. The id stays, so open boards keep working.
    await tx.draws.remove(channel.id, [today.answer]);
    const last = await tx.puzzles.latest(channel.id, today.date);
    changed = { ...(await puzzleAfter(tx, channel, last)), id: today.id };
  } else {
    // Starting from the puzzle's own reset lets an admin take back a mistaken change.
    const own = dayOn(today, today.date).closesAt;
    const promised = tx.now < own ? own : today.closesAt;
    changed = { ...today, closesAt: closingUnder(channel, today.date, promised) };
  }
  await tx.puzzles.replace(today.id, changed);
  return { channelId: channel.id, atOnce, nextReset: changed.closesAt };
}
