// Finding the game that a command or a button means.
import { DAY, MINUTE } from '../../engine/time/calendar.js';
import type { Actor, Tx } from '../core/app.js';
import { type Board, isOpen, loadBoard } from './boards.js';
import { channelOf } from '../puzzles/channels.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';
import type { Channel, Focus, Puzzle } from '../core/records.js';
import { gameKind } from '../core/game-kinds.js';

/** How long after a reset a `/guess` may still have been meant for the game before. */
export const RESET_GRACE = 10 * MINUTE;
/** A change of zone can keep a day open for up to two more. */
const FOCUS_KEPT = 3 * DAY;

/** `current` is the open game that the player last looked at today, else the daily one. */
export type Target = 'current' | 'daily' | { readonly puzzleId: string };

export interface Today {
  readonly kind: 'today';
  readonly channel: Channel;
  readonly today: Puzzle;
}

export interface Seat extends Omit<Today, 'kind'> {
  readonly kind: 'seat';
  readonly focus: Focus | undefined;
  readonly board: Board;
}

export interface NoSeat {
  readonly kind: 'disabled' | 'closed' | 'barred';
}

export async function findToday(tx: Tx, actor: Actor): Promise<Today | NoSeat> {
  const channel = await channelOf(tx, actor);
  if (!channel.enabled) return { kind: 'disabled' };
  return { kind: 'today', channel, today: await todaysPuzzle(tx, channel) };
}

async function practiceBoard(
  tx: Tx,
  id: string | null,
  userId: string,
): Promise<Board | undefined> {
  const puzzle = id === null ? undefined : await tx.puzzles.find(id);
  if (!puzzle || tx.now >= puzzle.closesAt) return undefined;
  const kind = gameKind(puzzle);
  return !kind.isDaily && kind.mayPlay(puzzle, userId) ? loadBoard(tx, puzzle, userId) : undefined;
}

/** A focus lapses with its day. In a thread that has just been set up, that is its parent's day. */
async function isLive(tx: Tx, { dayId }: Focus, today: Puzzle): Promise<boolean> {
  return dayId === today.id || tx.now < ((await tx.puzzles.find(dayId))?.closesAt ?? 0);
}

export async function findSeat(tx: Tx, actor: Actor, target: Target): Promise<Seat | NoSeat> {
  const found = await findToday(tx, actor);
  if (found.kind !== 'today') return found;
  const { channel, today } = found;
  const focus = await tx.players.focus(channel.id, actor.userId);
  const seatAt = (board: Board): Seat => ({ kind: 'seat', channel, today, focus, board });

  if (typeof target === 'object' && target.puzzleId !== today.id) {
    const board = await practiceBoard(tx, target.puzzleId, actor.userId);
    const isHere = board && [channel.id, actor.parentId].includes(board.puzzle.channelId);
    return isHere ? seatAt(board) : { kind: 'closed' };
  }

  const daily = await loadBoard(tx, today, actor.userId);
  const hasGuessed = daily.moves.some(({ userId }) => userId === actor.userId);
  const barred = !hasGuessed && (await tx.deletionLocks.isLocked(today.id, actor.userId));
  const dailyIsOut = barred || !isOpen(daily);
  if (target === 'current' && focus && (focus.onPractice || dailyIsOut)) {
    const board = await practiceBoard(tx, focus.practiceId, actor.userId);
    if (board && isOpen(board) && (await isLive(tx, focus, today))) return seatAt(board);
  }
  return barred ? { kind: 'barred' } : seatAt(daily);
}

/** Like `findSeat`, but a daily game that was finished is also found once its puzzle has closed. */
export async function findBoard(
  tx: Tx,
  actor: Actor,
  puzzleId: string,
): Promise<{ readonly kind: 'board'; readonly board: Board } | NoSeat> {
  const seat = await findSeat(tx, actor, { puzzleId });
  if (seat.kind === 'seat') return { kind: 'board', board: seat.board };
  const puzzle = seat.kind === 'closed' ? await tx.puzzles.find(puzzleId) : undefined;
  if (!puzzle || !gameKind(puzzle).isDaily) return seat;
  const board = await loadBoard(tx, puzzle, actor.userId);
  const isHere = [actor.channelId, actor.parentId].includes(puzzle.channelId);
  return isHere && !isOpen(board) ? { kind: 'board', board } : seat;
}

async function focusOn(
  tx: Tx,
  channelId: string,
  { today, board, focus }: Omit<Seat, 'kind'>,
): Promise<void> {
  const old = focus?.dayId === today.id ? focus : undefined;
  const onPractice = !gameKind(board.puzzle).isDaily;
  const practiceId = onPractice ? board.puzzle.id : (old?.practiceId ?? null);
  if (old?.onPractice === onPractice && old.practiceId === practiceId) return;
  await tx.players.saveFocus({
    channelId,
    userId: board.viewerId,
    dayId: today.id,
    practiceId,
    onPractice,
    keepUntil: today.closesAt + FOCUS_KEPT,
  });
}

/** Makes the seat's board the player's current game, if it is open. */
export async function takeSeat(tx: Tx, actor: Actor, seat: Omit<Seat, 'kind'>): Promise<void> {
  if (!isOpen(seat.board)) return;
  await focusOn(tx, seat.channel.id, seat);
  if (actor.channelId === seat.channel.id) return;
  // A thread can be given a puzzle of its own in mid-game, and must then know what was being played.
  const focus = await tx.players.focus(actor.channelId, actor.userId);
  await focusOn(tx, actor.channelId, { ...seat, focus });
}

/** Whether a new puzzle has just come between the player and the game that they were playing. */
export async function wasCutOff(tx: Tx, { today, focus, board }: Seat): Promise<boolean> {
  if (!focus || focus.dayId === today.id || !gameKind(board.puzzle).isDaily) return false;
  const before = await tx.puzzles.find(focus.dayId);
  if (!before || tx.now - before.closesAt >= RESET_GRACE) return false;
  const practice = await practiceBoard(tx, focus.practiceId, focus.userId);
  if (practice && isOpen(practice) && focus.onPractice) return true;
  const daily = await loadBoard(tx, before, focus.userId);
  return isOpen(daily) && daily.moves.length > 0;
}
