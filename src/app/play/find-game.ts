// Finds the game that a command or a button means. docs/architecture.md explains the choice.
import { DAY, MINUTE } from '../../engine/time/calendar.js';
import type { Actor, Transaction } from '../core/app.js';
import { gameKind } from '../core/game-kinds.js';
import type { Channel } from '../core/records/channels.js';
import type { ActiveGame } from '../core/records/players.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { reopenPuzzle } from '../lists/past-versions.js';
import { findPlayingChannel } from '../puzzles/channels.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';
import { type Board, isOpen, loadBoard } from './boards.js';

/** How long after a reset a `/guess` may still have been meant for the game before. */
export const RESET_GRACE = 10 * MINUTE;
/** How long after its day an active game is kept. A change of time zone can add two days to one. */
const ACTIVE_GAME_KEPT = 3 * DAY;

/** Which game is wanted. `current` is the player's active game, or else the daily one. */
export type GameTarget = 'current' | 'daily' | { readonly puzzleId: string };

/** A channel that is playing. `today` is its daily puzzle. */
export interface Today {
  readonly kind: 'today';
  readonly channel: Channel;
  readonly today: Puzzle;
}

export interface GameContext extends Omit<Today, 'kind'> {
  readonly kind: 'found';
  /** The record as it was last stored. `setActiveGame` skips a write that would not change it. */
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

/** Finds an extra game that the user may play. An unfinished one of a kind that `reopens` is reopened. */
export async function findExtraBoard(
  tx: Transaction,
  id: string | null,
  userId: string,
): Promise<Board | undefined> {
  const puzzle = id === null ? undefined : await tx.puzzles.find(id);
  if (!puzzle) return undefined;
  const kind = gameKind(puzzle);
  if (kind.isDaily || !kind.mayPlay(puzzle, userId)) return undefined;
  if (tx.now < puzzle.closesAt) return loadBoard(tx, puzzle, userId);
  if (!kind.reopens) return undefined;
  const board = await loadBoard(tx, puzzle, userId);
  return isOpen(board) ? { ...board, puzzle: await reopenPuzzle(tx, puzzle, kind.lasts) } : board;
}

/** An active game lapses at its day's reset. In a thread just set up, that is the parent's day. */
async function isCurrent(
  tx: Transaction,
  { dayId, onPractice }: ActiveGame,
  today: Puzzle,
  { puzzle }: Board,
): Promise<boolean> {
  if (dayId === today.id) return true;
  const kind = gameKind(puzzle);
  const grace = onPractice && !kind.isDaily && kind.outlastsReset ? RESET_GRACE : 0;
  return tx.now < ((await tx.puzzles.find(dayId))?.closesAt ?? 0) + grace;
}

export async function findGame(
  tx: Transaction,
  actor: Actor,
  target: GameTarget,
): Promise<GameContext | NoGame> {
  const found = await findToday(tx, actor);
  if (found.kind !== 'today') return found;
  const { channel, today } = found;
  const activeGame = await tx.players.activeGame(channel.id, actor.userId);
  const withBoard = (board: Board): GameContext => ({
    kind: 'found',
    channel,
    today,
    activeGame,
    board,
  });

  if (typeof target === 'object' && target.puzzleId !== today.id) {
    const board = await findExtraBoard(tx, target.puzzleId, actor.userId);
    const isHere = board && [channel.id, actor.parentId].includes(board.puzzle.channelId);
    if (!isHere) return { kind: 'closed' };
    const isLocked = await tx.deletionLocks.isLocked(target.puzzleId, actor.userId);
    return isLocked ? { kind: 'locked-after-deletion' } : withBoard(board);
  }

  const daily = await loadBoard(tx, today, actor.userId, actor.inBotDm);
  const hasGuessed = daily.moves.some(({ userId }) => userId === actor.userId);
  const isLocked = !hasGuessed && (await tx.deletionLocks.isLocked(today.id, actor.userId));
  const dailyIsOver = isLocked || !isOpen(daily);
  if (target === 'current' && activeGame && (activeGame.onPractice || dailyIsOver)) {
    const board = await findExtraBoard(tx, activeGame.practiceId, actor.userId);
    if (board && isOpen(board) && (await isCurrent(tx, activeGame, today, board)))
      return withBoard(board);
  }
  return isLocked ? { kind: 'locked-after-deletion' } : withBoard(daily);
}

/** True if the puzzle, open or not, belongs where the actor is, and is not due to be erased. */
export function isReachable({ now }: Transaction, actor: Actor, puzzle: Puzzle): boolean {
  const kind = gameKind(puzzle);
  const isKept = kind.isDaily || now < puzzle.closesAt + kind.keptFor;
  return isKept && [actor.channelId, actor.parentId].includes(puzzle.channelId);
}

/** Like `findGame`, but it also finds a finished game after its puzzle has closed. */
export async function findBoard(
  tx: Transaction,
  actor: Actor,
  puzzleId: string,
): Promise<{ readonly kind: 'board'; readonly board: Board } | NoGame> {
  const context = await findGame(tx, actor, { puzzleId });
  if (context.kind === 'found') return { kind: 'board', board: context.board };
  const puzzle = context.kind === 'closed' ? await tx.puzzles.find(puzzleId) : undefined;
  if (!puzzle || !isReachable(tx, actor, puzzle)) return context;
  const board = await loadBoard(tx, puzzle, actor.userId, actor.inBotDm);
  return isOpen(board) ? context : { kind: 'board', board };
}

async function saveActiveGameIn(
  tx: Transaction,
  channelId: string,
  { today, board, activeGame }: Omit<GameContext, 'kind'>,
): Promise<void> {
  const old = activeGame?.dayId === today.id ? activeGame : undefined;
  const onPractice = !gameKind(board.puzzle).isDaily;
  const practiceId = onPractice ? board.puzzle.id : (old?.practiceId ?? null);
  if (old?.onPractice === onPractice && old.practiceId === practiceId) return;
  await tx.players.saveActiveGame({
    channelId,
    userId: board.viewerId,
    dayId: today.id,
    practiceId,
    onPractice,
    keepUntil: today.closesAt + ACTIVE_GAME_KEPT,
  });
}

/** Sends the player's next `/guess` to this board, if its game is still open. */
export async function setActiveGame(
  tx: Transaction,
  actor: Actor,
  context: Omit<GameContext, 'kind'>,
): Promise<void> {
  if (!isOpen(context.board)) return;
  await saveActiveGameIn(tx, context.channel.id, context);
  if (actor.channelId === context.channel.id) return;
  // A thread can be set up in mid-game, and then needs its own record of what was being played.
  const activeGame = await tx.players.activeGame(actor.channelId, actor.userId);
  await saveActiveGameIn(tx, actor.channelId, { ...context, activeGame });
}
