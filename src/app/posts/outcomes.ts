// What becomes of a post after an attempt to send it.
import { DAY, HOUR, MINUTE } from '../../engine/time/calendar.js';
import type { Transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { Post } from '../core/records/posts.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { changeChannel, retireChannel } from '../puzzles/channels.js';
import { asNewMessage, EDIT_INTERVAL, schedulePost } from '../puzzles/timed/schedule-posts.js';
import type { CoopBoard, Scoreboard } from './live.js';
import { countRefusal } from './pace.js';
import type { Recap } from './recap.js';
import { stopPosts } from './stopped.js';

interface RetryPolicy {
  /** Each wait is this many times the last, up to the longest. */
  readonly growth: number;
  readonly longest: number;
  /** How long to keep trying after the puzzle's reset, or after the first attempt if that was later. */
  readonly giveUpAfter: number;
}

export const AFTER_FAILURE: RetryPolicy = { growth: 2, longest: 10 * MINUTE, giveUpAfter: 7 * DAY };

/** Refusals count towards a ban by Discord, so they are retried less. */
const AFTER_REFUSAL: RetryPolicy = { growth: 4, longest: 30 * MINUTE, giveUpAfter: 12 * HOUR };

export type PostContent = Scoreboard | CoopBoard | Recap;

export interface Sent {
  readonly kind: 'sent';
  readonly messageId: string;
  readonly isCard?: boolean;
  readonly pictureRefused?: boolean;
}

export type Outcome =
  | Sent
  /** The message is a card, and Discord takes no edit of it. */
  | { readonly kind: 'uneditable' }
  /** The message to edit has been deleted. */
  | { readonly kind: 'gone' }
  /** Discord will not take this one request, as in an archived thread. */
  | { readonly kind: 'dropped'; readonly reason?: string; readonly mayBeTheCard?: boolean }
  /** A refusal that may pass, such as AutoMod's or a proxy's. */
  | { readonly kind: 'declined'; readonly reason?: string; readonly mayBeTheFile?: boolean }
  /** The bot may not post in the channel, or the channel is missing. */
  | {
      readonly kind: 'refused';
      readonly reason?: string;
      readonly mayBeTheFile?: boolean;
      readonly channelDeleted?: boolean;
    }
  | { readonly kind: 'failed'; readonly retryAfter?: number };

export interface StoredPost {
  readonly post: Post;
  readonly channel: Channel | undefined;
  readonly puzzle: Puzzle | undefined;
}

/** A post with nothing to send is next looked at when its puzzle closes, and is then removed. */
export function parkUntilReset(
  tx: Transaction,
  post: Post,
  puzzle: Puzzle | undefined,
): Promise<void> {
  if (!puzzle || tx.now >= puzzle.closesAt) return tx.posts.remove(post.id);
  return schedulePost(tx, { ...post, claimed: false, failures: 0, dueAt: puzzle.closesAt });
}

export function retryLater(
  tx: Transaction,
  post: Post,
  { growth, longest }: RetryPolicy,
  atLeast = 0,
): Promise<void> {
  const wait = Math.min(EDIT_INTERVAL * growth ** post.failures, longest);
  return schedulePost(tx, {
    ...post,
    claimed: false,
    dirty: true,
    failures: post.failures + 1,
    dueAt: tx.now + Math.max(Math.ceil(atLeast), wait),
  });
}

function retryOrGiveUp(
  tx: Transaction,
  post: Post,
  puzzle: Puzzle | undefined,
  retries: RetryPolicy,
  atLeast?: number,
): Promise<void> {
  const since = Math.max(puzzle?.closesAt ?? 0, post.triedAt ?? 0);
  return tx.now - since >= retries.giveUpAfter
    ? tx.posts.remove(post.id)
    : retryLater(tx, post, retries, atLeast);
}

export async function recordOutcome(
  tx: Transaction,
  { post, channel, puzzle }: StoredPost,
  content: PostContent,
  outcome: Outcome,
): Promise<void> {
  const again = (changed: Post, wait: number): Promise<void> =>
    schedulePost(tx, { ...changed, claimed: false, dirty: true, dueAt: tx.now + wait });

  switch (outcome.kind) {
    case 'failed':
      if (outcome.retryAfter !== undefined) await countRefusal(tx);
      return retryOrGiveUp(tx, post, puzzle, AFTER_FAILURE, outcome.retryAfter);
    case 'declined':
      await countRefusal(tx);
      return retryOrGiveUp(tx, post, puzzle, AFTER_REFUSAL);
    case 'gone':
      return again({ ...asNewMessage(post), deletions: post.deletions + 1, failures: 0 }, 0);
    case 'uneditable':
      return again({ ...asNewMessage(post), oldMessageId: post.messageId, isPlain: true }, 0);
    case 'dropped':
      return parkUntilReset(tx, { ...post, dirty: true }, puzzle);
    case 'refused': {
      await countRefusal(tx);
      // A channel that is still missing at its last recap is turned off, which frees its list.
      const isLastTry =
        channel?.postsRefused && content.kind === 'recap' && content.isLastUntilPlayed;
      if (channel) await stopPosts(tx, channel);
      if (outcome.channelDeleted && isLastTry) await retireChannel(tx, post.channelId);
      return parkUntilReset(tx, { ...post, dirty: true }, puzzle);
    }
    case 'sent': {
      if (channel?.postsRefused) await tx.channels.save({ ...channel, postsRefused: false });
      if (content.kind === 'recap') {
        await changeChannel(tx, post.channelId, { recappedOn: content.today.date });
        return tx.posts.remove(post.id);
      }
      const { messageId } = outcome;
      const sent = {
        ...post,
        messageId,
        oldMessageId: null,
        triedAt: null,
        textOnly: post.textOnly || outcome.pictureRefused === true,
        isPlain: outcome.isCard !== true,
        sentAt: tx.now,
        failures: 0,
      };
      const overtakenByReset = !content.closed && puzzle && tx.now >= puzzle.closesAt;
      return post.dirty || overtakenByReset
        ? again(sent, EDIT_INTERVAL)
        : parkUntilReset(tx, sent, puzzle);
    }
  }
}
