// Finding the game that a command or a button means.
import { MINUTE } from '../engine/calendar.js';
import type { Actor, Tx } from './app.js';
import { type Board, isOpen, loadBoard } from './boards.js';
import { channelOf } from './channels.js';
import { todaysPuzzle } from './puzzles.js';
import type { Channel, Focus, Puzzle } from './records.js';

/** How long after a reset a `/guess` may still have been meant for the game before. */
export const RESET_GRACE = 10 * MINUTE;

/** `current` is the open game that the player last looked at today, else the daily one. */
export type Target = 'current' | 'daily' | { readonly puzzleId: string };

export interface Seat {
  readonly kind: 'seat';
  readonly channel: Channel;
  readonly today: Puzzle;
  readonly focus: Focus | undefined;
  readonly board: Board;
}

export type NoSeat = { readonly kind: 'disabled' } | { readonly kind: 'closed' };

export async function findSeat(tx: Tx, actor: Actor, target: Target): Promise<Seat | NoSeat> {
  const channel = await channelOf(tx, actor);
  if (!channel.enabled) return { kind: 'disabled' };
  const today = await todaysPuzzle(tx, channel);
  if (typeof target === 'object' && target.puzzleId !== today.id) return { kind: 'closed' };
  const focus = await tx.players.focus(channel.id, actor.userId);
  return { kind: 'seat', channel, today, focus, board: await loadBoard(tx, today, actor.userId) };
}

/** Makes the seat's board the player's current game, if it is open. */
export async function takeSeat(tx: Tx, { channel, today, focus, board }: Seat): Promise<void> {
  const [puzzleId, dayId] = [board.puzzle.id, today.id];
  if (!isOpen(board) || (focus?.puzzleId === puzzleId && focus.dayId === dayId)) return;
  await tx.players.saveFocus({ channelId: channel.id, userId: board.viewerId, puzzleId, dayId });
}

/** Whether a reset has just ended a game that the player was in the middle of, unknown to them. */
export async function wasCutOff(tx: Tx, { today, focus }: Seat): Promise<boolean> {
  if (!focus || focus.dayId === today.id) return false;
  const yesterday = await tx.puzzles.find(focus.dayId);
  if (!yesterday || tx.now - yesterday.closesAt >= RESET_GRACE) return false;
  const board = await loadBoard(tx, yesterday, focus.userId);
  return isOpen(board) && board.moves.length > 0;
}
