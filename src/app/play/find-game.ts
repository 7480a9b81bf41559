// Finding the game that a command or a button means.
import { DAY, MINUTE } from '../../engine/time/calendar.js';
import type { Actor, Transaction } from '../core/app.js';
import { type Board, isOpen, loadBoard } from './boards.js';
import { findPlayingChannel } from '../puzzles/channels.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';
import type { Channel, ActiveGame, Puzzle } from '../core/records.js';
import { gameKind } from '../core/game-kinds.js';

/** How long after a reset a `/guess` may still have been meant for the game before. */
export const RESET_GRACE = 10 * MINUTE;
/** A change of zone can keep a day open for up to two more. */
const FOCUS_KEPT = 3 * DAY;

/** `current` is the open game that the player last looked at today, else the daily one. */
export type GameTarget = 'current' | 'daily' | { readonly puzzleId: string };

export interface Today {
  readonly kind: 'today';
  readonly channel: Channel;
  readonly today: Puzzle;
}

export interface GameContext extends Omit<Today, 'kind'> {
  readonly kind: 'found';
  readonly activeGame: ActiveGame | undefined;
  readonly board: Board;
}

export interface NoGame {
  readonly kind: 'disabled' | 'closed' | 'locked-after-deletion';
}

export async function findToday(tx: Transaction, actor: Actor): Promise<Today | NoGame> {
  const channel = await findPlayingChannel(tx, actor);
  if (!channel.enabled) return { kind: 'disabled' };
  return { kind: 'today', channel, today: await todaysPuzzle(tx, channel) };
}

async function practiceBoard(
  tx: Transaction,
  id: string | null,
  userId: string,
): Promise<Board | undefined> {
  const puzzle = id === null ? undefined : await tx.puzzles.find(id);
  if (!puzzle || tx.now >= puzzle.closesAt) return undefined;
  const kind = gameKind(puzzle);
  return !kind.isDaily && kind.mayPlay(puzzle, userId) ? loadBoard(tx, puzzle, userId) : undefined;
}

/** A focus lapses with its day. In a thread that has just been set up, that is its parent's day. */
async function isLive(tx: Transaction, { dayId }: ActiveGame, today: Puzzle): Promise<boolean> {
  return dayId === today.id || tx.now < ((await tx.puzzles.find(dayId))?.closesAt ?? 0);
}

export async function findGame(
  tx: Transaction,
  actor: Actor,
  target: GameTarget,
): Promise<GameContext | NoGame> {
  const found = await findToday(tx, actor);
  if (found.kind !== 'today') return found;
  const { channel, today } = found;
  const focus = await tx.players.activeGame(channel.id, actor.userId);
  const seatAt = (board: Board): GameContext => ({
    kind: 'found',
    channel,
    today,
    activeGame: focus,
    board,
  });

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
  return barred ? { kind: 'locked-after-deletion' } : seatAt(daily);
}

/** Like `findSeat`, but a daily game that was finished is also found once its puzzle has closed. */
export async function findBoard(
  tx: Transaction,
  actor: Actor,
  puzzleId: string,
): Promise<{ readonly kind: 'board'; readonly board: Board } | NoGame> {
  const seat = await findGame(tx, actor, { puzzleId });
  if (seat.kind === 'found') return { kind: 'board', board: seat.board };
  const puzzle = seat.kind === 'closed' ? await tx.puzzles.find(puzzleId) : undefined;
  if (!puzzle || !gameKind(puzzle).isDaily) return seat;
  const board = await loadBoard(tx, puzzle, actor.userId);
  const isHere = [actor.channelId, actor.parentId].includes(puzzle.channelId);
  return isHere && !isOpen(board) ? { kind: 'board', board } : seat;
}

async function focusOn(
  tx: Transaction,
  channelId: string,
  { today, board, activeGame: focus }: Omit<GameContext, 'kind'>,
): Promise<void> {
  const old = focus?.dayId === today.id ? focus : undefined;
  const onPractice = !gameKind(board.puzzle).isDaily;
  const practiceId = onPractice ? board.puzzle.id : (old?.practiceId ?? null);
  if (old?.onPractice === onPractice && old.practiceId === practiceId) return;
  await tx.players.saveActiveGame({
    channelId,
    userId: board.viewerId,
    dayId: today.id,
    practiceId,
    onPractice,
    keepUntil: today.closesAt + FOCUS_KEPT,
  });
}

/** Makes the seat's board the player's current game, if it is open. */
export async function setActiveGame(
  tx: Transaction,
  actor: Actor,
  seat: Omit<GameContext, 'kind'>,
): Promise<void> {
  if (!isOpen(seat.board)) return;
  await focusOn(tx, seat.channel.id, seat);
  if (actor.channelId === seat.channel.id) return;
  // A thread can be given a puzzle of its own in mid-game, and must then know what was being played.
  const focus = await tx.players.activeGame(actor.channelId, actor.userId);
  await focusOn(tx, actor.channelId, { ...seat, activeGame: focus });
}

/** Whether a new puzzle has just come between the player and the game that they were playing. */
export async function wasInterruptedByReset(
  tx: Transaction,
  { today, activeGame: focus, board }: GameContext,
): Promise<boolean> {
  if (!focus || focus.dayId === today.id || !gameKind(board.puzzle).isDaily) return false;
  const before = await tx.puzzles.find(focus.dayId);
  if (!before || tx.now - before.closesAt >= RESET_GRACE) return false;
  const practice = await practiceBoard(tx, focus.practiceId, focus.userId);
  if (practice && isOpen(practice) && focus.onPractice) return true;
  const daily = await loadBoard(tx, before, focus.userId);
  return isOpen(daily) && daily.moves.length > 0;
}
