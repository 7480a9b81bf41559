import { DAY } from '../engine/calendar.js';
import { pick } from '../engine/draw.js';
import { actOnce, type Actor, type App, newId, type Tx } from './app.js';
import { type Board, loadBoard } from './boards.js';
import { BUILT_IN_LENGTH, lengthOf } from './channels.js';
import { rulesOf } from './draw-word.js';
import { blockedIn, builtInPool, keysIn, type Pool, poolOf } from './pools.js';
import type { Channel, Puzzle } from './records.js';
import { findToday, type NoSeat, takeSeat } from './seats.js';

/** Practice on a shorter list would soon show a player all of its daily words. */
export const MIN_PRACTICE_ANSWERS = 100;
export const PRACTICE_LIFETIME = DAY;

interface PracticeStarted {
  readonly kind: 'practice';
  readonly board: Board;
  /** The channel has a list of its own, but it could not be used. */
  readonly borrowed: boolean;
}

export type PracticeResult = PracticeStarted | NoSeat | { readonly kind: 'all-blocked' };

/** In order of preference. */
async function poolsFor(tx: Tx, channel: Channel, asked: number | null): Promise<Pool[]> {
  const builtIn = builtInPool(tx, asked ?? channel.length ?? BUILT_IN_LENGTH);
  const whole = await poolOf(tx, { ...channel, length: 0 });
  if (channel.listId === null || whole.size < MIN_PRACTICE_ANSWERS) return [builtIn];
  return [await poolOf(tx, { ...channel, length: asked ?? lengthOf(channel) }), builtIn];
}

/** Daily words play no part in this: avoiding one would give it away. */
async function drawFrom(
  tx: Tx,
  pool: Pool,
  blockedWords: readonly string[],
): Promise<string | undefined> {
  const blocked = keysIn(pool, blockedWords);
  const sample = await pool.sample(blocked.size + 1);
  return pick(
    sample.filter(({ key }) => !blocked.has(key)),
    tx.random,
  )?.text;
}

export function practise(
  app: App,
  actor: Actor,
  askedLength: number | null,
): Promise<PracticeResult> {
  return actOnce(app, actor, async (tx) => {
    const found = await findToday(tx, actor);
    if (found.kind !== 'today') return found;
    const { channel, today } = found;
    const blocked = await blockedIn(tx, channel.guildId);

    for (const pool of await poolsFor(tx, channel, askedLength)) {
      const answer = await drawFrom(tx, pool, blocked);
      if (answer === undefined) continue;
      const puzzle: Puzzle = {
        ...today,
        ...rulesOf(channel),
        ...pool.source,
        id: newId(tx),
        mode: 'practice',
        ownerId: actor.userId,
        askedLength,
        answer,
        closesAt: tx.now + PRACTICE_LIFETIME,
      };
      await tx.puzzles.add(puzzle);
      const board = await loadBoard(tx, puzzle, actor.userId);
      await takeSeat(tx, actor, { channel, today, board, focus: undefined });
      const borrowed = channel.listId !== null && puzzle.listVersionId === null;
      return { kind: 'practice', board, borrowed };
    }
    return { kind: 'all-blocked' };
  });
}
