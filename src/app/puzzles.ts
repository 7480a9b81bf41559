import { alphabetOf } from '../engine/alphabets.js';
import { dayAt } from '../engine/calendar.js';
import { draw } from '../engine/draw.js';
import { newId, type Tx } from './app.js';
import { lengthOf } from './channels.js';
import type { Channel, Puzzle } from './records.js';

async function drawAnswer(tx: Tx, channel: Channel, previous?: Puzzle): Promise<string> {
  const pool = tx.english.answers(lengthOf(channel));
  const used = new Set(await tx.draws.used(channel.id));
  const drawn = draw(pool, used, previous?.answer, tx.random);
  if (!drawn) throw new Error(`Channel ${channel.id} has no answers`);
  if (drawn.newRound) await tx.draws.remove(channel.id, pool);
  await tx.draws.add(channel.id, drawn.key);
  return drawn.key;
}

/** The channel's open puzzle. It is drawn when first asked for, so an idle channel costs nothing. */
export async function todaysPuzzle(tx: Tx, channel: Channel): Promise<Puzzle> {
  const latest = await tx.puzzles.latest(channel.id);
  if (latest && tx.now < latest.closesAt) return latest;

  const { guildId, mode, maxGuesses, hardMode, marking, timezone, resetMinute } = channel;
  const puzzle: Puzzle = {
    id: newId(tx),
    channelId: channel.id,
    answer: await drawAnswer(tx, channel, latest),
    ...dayAt(channel, tx.now),
    ...{ guildId, mode, maxGuesses, hardMode, marking, timezone, resetMinute },
    listVersionId: null,
    language: 'en',
    accept: 'dictionary',
    alphabet: alphabetOf('en').join(' '),
  };
  await tx.puzzles.add(puzzle);
  return puzzle;
}
