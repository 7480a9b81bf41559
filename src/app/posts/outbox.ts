// Posts wait in the database until they are sent. A process claims a due post with `claimPost`, and
// then `deliver` sends it and records the outcome. A claim lapses if its process dies.
import { DAY, HOUR, MINUTE, SECOND } from '../../engine/time/calendar.js';
import {
  type App,
  shortTransaction,
  transaction,
  type Transaction,
  whileRenewing,
} from '../core/app.js';
import type { Channel, Post, Puzzle } from '../core/records.js';
import { type QueuedPost, StoreUnavailable } from '../core/repositories.js';
import { isOpen } from '../play/boards.js';
import { changeChannel, retireChannel } from '../puzzles/channels.js';
import {
  asNewMessage,
  EDIT_INTERVAL,
  isPostWanted,
  schedulePost,
} from '../puzzles/schedule-posts.js';
import { type CoopBoard, liveContent, type Scoreboard } from './live.js';
import { countRefusal } from './pace.js';
import { buildRecap, type Recap } from './recap.js';
import { mayTryAgain, stopPosts } from './stopped.js';

/** How long a post waits after the process that claimed it has died. */
export const POST_LEASE = 10 * SECOND;
/** How many times a deleted message is posted again. */
const MAX_REPOSTS = 1;

interface RetryPolicy {
  /** Each wait is this many times the last, up to the longest. */
  readonly growth: number;
  readonly longest: number;
  /** How long to keep trying after the puzzle's reset, or after the first attempt if that was later. */
  readonly giveUpAfter: number;
}

const AFTER_FAILURE: RetryPolicy = { growth: 2, longest: 10 * MINUTE, giveUpAfter: 7 * DAY };
/** Refusals count towards a ban by Discord, so they are retried less. */
const AFTER_REFUSAL: RetryPolicy = { growth: 4, longest: 30 * MINUTE, giveUpAfter: 12 * HOUR };

export type PostContent = Scoreboard | CoopBoard | Recap;

export interface Delivery {
  /** The post as it was before this claim, so its `triedAt` tells of an earlier attempt. */
  readonly post: Post;
  readonly content: PostContent;
  readonly mayAttach: boolean;
  /** The channel's language, if it has one. */
  readonly language: string | null;
  /** When this claim lapses, unless it is renewed. */
  readonly leaseEnd: number;
}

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

/** A claimed post. If its puzzle is open, the content is yet to be read. */
interface Claim extends Omit<Delivery, 'content'> {
  readonly content: PostContent | 'unread';
  readonly puzzle: Puzzle;
}

interface StoredPost {
  readonly post: Post;
  readonly channel: Channel | undefined;
  readonly puzzle: Puzzle | undefined;
}

async function loadPost(tx: Transaction, known: QueuedPost): Promise<StoredPost | undefined> {
  const [post, channel, puzzle] = await Promise.all([
    tx.posts.find(known.id),
    tx.channels.find(known.channelId),
    tx.puzzles.find(known.puzzleId),
  ]);
  // A reroll gives the puzzle a new id.
  if (post && post.puzzleId !== known.puzzleId) return loadPost(tx, post);
  return post && { post, channel, puzzle };
}

function showsOpenGames(content: Scoreboard | CoopBoard): boolean {
  if (content.kind === 'coop-board') return isOpen(content.board);
  return content.results.some(({ status }) => status === 'open');
}

async function findContentToSend(
  tx: Transaction,
  post: Post,
  channel: Channel,
  puzzle: Puzzle,
): Promise<Claim['content'] | undefined> {
  // A message that is already up is still corrected after an admin has turned posts off.
  const correction = post.dirty && post.messageId !== null;
  if (!(correction || isPostWanted(post.kind, channel, puzzle))) return undefined;
  if (channel.postsRefused && !(await mayTryAgain(tx, channel, post, puzzle))) return undefined;
  const closed = tx.now >= puzzle.closesAt;
  if (post.kind === 'recap') return closed ? buildRecap(tx, channel, puzzle) : undefined;
  if (post.deletions > MAX_REPOSTS || (closed && !post.messageId && !post.triedAt))
    return undefined;
  const isOutdated = post.dirty || post.claimed;
  if (!closed) return isOutdated ? 'unread' : undefined;
  const content = await liveContent(tx, puzzle);
  // At reset, a last edit turns "playing" into "unfinished".
  return isOutdated || showsOpenGames(content) ? content : undefined;
}

/** A post with nothing to send is next looked at when its puzzle closes, and is then removed. */
function parkUntilReset(tx: Transaction, post: Post, puzzle: Puzzle | undefined): Promise<void> {
  if (!puzzle || tx.now >= puzzle.closesAt) return tx.posts.remove(post.id);
  return schedulePost(tx, { ...post, claimed: false, failures: 0, dueAt: puzzle.closesAt });
}

async function claimIfSendable(tx: Transaction, queued: QueuedPost): Promise<Claim | undefined> {
  const stored = await loadPost(tx, queued);
  if (!stored || stored.post.dueAt > tx.now) return undefined;
  const { post, channel, puzzle } = stored;
  const content = channel && puzzle && (await findContentToSend(tx, post, channel, puzzle));
  if (!content) {
    await parkUntilReset(tx, post, puzzle);
    return undefined;
  }

  // If an unconfirmed attempt did arrive, it shows an older state, so an edit must follow.
  const dirty = post.kind === 'live' && post.triedAt !== null;
  const triedAt = post.messageId === null ? (post.triedAt ?? tx.now) : null;
  const leaseEnd = tx.now + POST_LEASE;
  await tx.posts.save({ ...post, claimed: true, dueAt: leaseEnd, dirty, triedAt });
  const mayAttach = channel.mayAttach && !post.textOnly;
  return { post, puzzle, content, mayAttach, language: channel.language, leaseEnd };
}

function retryLater(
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

/**
 * An open puzzle's board is read after the claim is saved, so that guesses cannot keep undoing the
 * claim. A guess that this read misses has seen the claim, and has marked the post for another edit.
 */
function readOpenBoard(app: App, puzzle: Puzzle): Promise<PostContent> {
  return transaction(app, (tx) => liveContent(tx, puzzle), { alwaysChecked: true });
}

/** Gives undefined if the post has nothing to send, or if another process has claimed it first. */
export async function claimPost(app: App, queued: QueuedPost): Promise<Delivery | undefined> {
  let claim: Claim | undefined;
  try {
    claim = await shortTransaction(app, (tx) => claimIfSendable(tx, queued));
    if (!claim) return undefined;
    const { puzzle, content, ...delivery } = claim;
    return {
      ...delivery,
      content: content === 'unread' ? await readOpenBoard(app, puzzle) : content,
    };
  } catch (error) {
    if (error instanceof StoreUnavailable) throw error;
    // A post whose content cannot be built is put off, so that it does not hold up the others.
    await shortTransaction(app, async (tx) => {
      const post = await tx.posts.find(queued.id);
      if (post && (post.dueAt <= tx.now || post.dueAt === claim?.leaseEnd))
        await retryLater(tx, post, AFTER_FAILURE);
    });
    throw error;
  }
}

async function recordOutcome(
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
      const isLastTry = channel?.postsRefused && content.kind === 'recap' && content.fallsSilent;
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

/**
 * Holds the claim for as long as `send` takes, then records its outcome. If another process has
 * taken the post over meanwhile, the outcome is dropped, and that process finds what was sent.
 */
export async function deliver(
  app: App,
  { post: claimed, content, leaseEnd }: Delivery,
  send: () => Promise<Outcome>,
): Promise<void> {
  // Our claim is recognised by its `dueAt`. Another's begins after ours lapses, so it ends later.
  const leaseEnds = new Set([leaseEnd]);
  const isHeld = (post: Post): boolean => post.claimed && leaseEnds.has(post.dueAt);
  const renew = async (tx: Transaction): Promise<void> => {
    const post = await tx.posts.find(claimed.id);
    if (!post || !isHeld(post) || tx.now >= post.dueAt) return;
    const dueAt = tx.now + POST_LEASE;
    leaseEnds.add(dueAt);
    await tx.posts.save({ ...post, dueAt });
  };
  const outcome = await whileRenewing(app, POST_LEASE, renew, send);
  await shortTransaction(app, async (tx) => {
    const stored = await loadPost(tx, claimed);
    if (stored && isHeld(stored.post)) await recordOutcome(tx, stored, content, outcome);
  });
}
