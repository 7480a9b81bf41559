// Schedules posts. Each is stored in the transaction of the move that causes it, so none is lost.
import { SECOND } from '../../../engine/time/calendar.js';
import { type Actor, newId, type Transaction } from '../../core/app.js';
import { gameKind } from '../../core/game-kinds.js';
import type { Channel } from '../../core/records/channels.js';
import type { Post } from '../../core/records/posts.js';
import type { Puzzle } from '../../core/records/puzzles.js';

export const EDIT_INTERVAL = 5 * SECOND;

/** A co-op board is part of the game, so it is posted even where nothing is announced. */
export function isPostWanted(kind: Post['kind'], channel: Channel, puzzle: Puzzle): boolean {
  const isBoard = kind === 'live' && gameKind(puzzle).isShared;
  return channel.enabled && (channel.announce === true || isBoard);
}

function newPost(tx: Transaction, puzzle: Puzzle, kind: Post['kind']): Post {
  return {
    id: newId(tx),
    puzzleId: puzzle.id,
    channelId: puzzle.channelId,
    kind,
    dueAt: tx.now,
    claimed: false,
    dirty: true,
    messageId: null,
    edition: 0,
    oldMessageId: null,
    triedAt: null,
    textOnly: false,
    isPlain: false,
    sentAt: 0,
    failures: 0,
    deletions: 0,
  };
}

/** Saves a post, and has the poster wake when it is due. */
export function schedulePost(tx: Transaction, post: Post): Promise<void> {
  tx.wakePosterAt(post.dueAt);
  return tx.posts.save(post);
}

/** The same post, to be sent as a new message. */
export function asNewMessage(post: Post): Post {
  return { ...post, edition: post.edition + 1, messageId: null, triedAt: null };
}

export async function scheduleRecap(
  tx: Transaction,
  channel: Channel,
  puzzle: Puzzle,
): Promise<void> {
  if (!isPostWanted('recap', channel, puzzle)) return;
  const post = (await tx.posts.forPuzzle(puzzle.id, 'recap')) ?? newPost(tx, puzzle, 'recap');
  if (!post.claimed) await schedulePost(tx, { ...post, dueAt: puzzle.closesAt });
}

/** A post that is being sent, or is waiting to be retried, keeps its time. */
function earliestSendTime({ now }: Transaction, post: Post): number {
  if (post.claimed || post.failures > 0) return post.dueAt;
  return Math.min(post.dueAt, Math.max(now, post.sentAt + EDIT_INTERVAL));
}

async function markOutdated(tx: Transaction, post: Post): Promise<void> {
  const dueAt = earliestSendTime(tx, post);
  if (!post.dirty || dueAt !== post.dueAt) await schedulePost(tx, { ...post, dirty: true, dueAt });
}

export async function refreshLivePostIfAny(tx: Transaction, puzzle: Puzzle): Promise<void> {
  const post = await tx.posts.forPuzzle(puzzle.id, 'live');
  if (post) await markOutdated(tx, post);
}

export async function refreshLivePost(
  tx: Transaction,
  channel: Channel,
  puzzle: Puzzle,
): Promise<void> {
  if (!isPostWanted('live', channel, puzzle)) return;
  const post = await tx.posts.forPuzzle(puzzle.id, 'live');
  await (post ? markOutdated(tx, post) : schedulePost(tx, newPost(tx, puzzle, 'live')));
}

/** Posts the co-op board again at the bottom of its channel, if other messages have followed it. */
export async function showLivePost(
  tx: Transaction,
  channel: Channel,
  puzzle: Puzzle,
  actor: Actor,
): Promise<void> {
  const post = await tx.posts.forPuzzle(puzzle.id, 'live');
  if (!post || post.claimed) return refreshLivePost(tx, channel, puzzle);
  const scrolled = actor.channelId === channel.id && actor.lastMessageId !== post.messageId;
  const shown =
    post.messageId && scrolled ? { ...asNewMessage(post), oldMessageId: post.messageId } : post;
  await schedulePost(tx, {
    ...shown,
    dirty: true,
    deletions: 0,
    dueAt: earliestSendTime(tx, post),
  });
}
