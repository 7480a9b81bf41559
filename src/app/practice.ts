import { DAY } from '../engine/calendar.js';
import { pick } from '../engine/draw.js';
import { MAX_LETTERS, MIN_LETTERS } from '../engine/letters.js';
import { actOnce, type Actor, type App, newId, type Tx } from './app.js';
import { type Board, loadBoard } from './boards.js';
import { BUILT_IN_LENGTH, lengthOf } from './channels.js';
import { rulesOf } from './draw-word.js';
import {
  answersBesides,
  blockedIn,
  builtInPool,
  keysIn,
  MIN_ANSWERS_TO_SHOW,
  type Pool,
  poolOf,
  total,
} from './pools.js';
import type { Channel, Puzzle } from './records.js';
import { findToday, type NoSeat, takeSeat } from './seats.js';

/** A board shows its word's length, so a length that few answers have would give the word away. */
const MIN_ANSWERS_OF_A_LENGTH = 10;
export const PRACTICE_LIFETIME = DAY;

interface PracticeStarted {
  readonly kind: 'practice';
  readonly board: Board;
  /** The channel has a list of its own, but it could not be used. */
  readonly borrowed: boolean;
}

export type PracticeResult = PracticeStarted | NoSeat | { readonly kind: 'all-blocked' };

/** The channel's own answers of one length, if enough can be drawn. Length 0 takes one at random. */
async function ownPool(
  tx: Tx,
  channel: Channel,
  asked: number,
  blocked: readonly string[],
): Promise<Pool | undefined> {
  const usable = [];
  for (let length = asked || MIN_LETTERS; length <= (asked || MAX_LETTERS); length++) {
    const pool = await poolOf(tx, { ...channel, length });
    const answers = pool.size > 0 ? await answersBesides(pool, blocked) : 0;
    if (answers >= MIN_ANSWERS_OF_A_LENGTH) usable.push({ pool, answers });
  }
  const all = total(usable.map(({ answers }) => answers));
  if (all < MIN_ANSWERS_TO_SHOW) return undefined;
  let position = tx.random(all);
  return usable.find(({ answers }) => (position -= answers) < 0)?.pool;
}

/** Undefined if the server's blocks leave too few even of the built-in answers. */
async function choosePool(
  tx: Tx,
  channel: Channel,
  asked: number | null,
  blocked: readonly string[],
): Promise<Pool | undefined> {
  const own =
    channel.listId !== null && (await ownPool(tx, channel, asked ?? lengthOf(channel), blocked));
  if (own) return own;
  const builtIn = builtInPool(tx, asked ?? channel.length ?? BUILT_IN_LENGTH);
  const enough = Math.min(builtIn.size, MIN_ANSWERS_TO_SHOW);
  return (await answersBesides(builtIn, blocked)) >= enough ? builtIn : undefined;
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

    const pool = await choosePool(tx, channel, askedLength, blocked);
    const answer = pool && (await drawFrom(tx, pool, blocked));
    if (!answer) return { kind: 'all-blocked' };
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
  });
}
