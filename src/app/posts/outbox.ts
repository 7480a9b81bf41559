// Taking a due post in hand, and noting what became of it. Sending happens in between.
import { DAY, HOUR, MINUTE, SECOND } from '../../engine/time/calendar.js';
import { type App, transaction, type Transaction, whileRenewing } from '../core/app.js';
import { isOpen } from '../play/boards.js';
import { changeChannel } from '../puzzles/channels.js';
import type { Channel, Post, Puzzle } from '../core/records.js';
import { StoreUnavailable } from '../core/repositories.js';
import { type CoopBoard, liveContent, type Scoreboard } from './live.js';
import { countRefusal, isTooSoon, recordClaim } from './pace.js';
import { type Recap, buildRecap } from './recap.js';
import { EDIT_INTERVAL, isPostWanted, asNewMessage } from '../puzzles/schedule-posts.js';
import { mayTryAgain, stopPosts } from './stopped.js';

/** How long a post waits after the process that claimed it has died. */
export const POST_LEASE = 10 * SECOND;
/** A deleted post comes back this many times. After that, someone means it. */
const REPOSTS = 1;

interface Retries {
  /** Each wait is this many times the last, up to the longest. */
  readonly growth: number;
  readonly longest: number;
  /** Counted from the puzzle's reset, or from the first attempt if that came later. */
  readonly giveUpAfter: number;
}

const AFTER_FAILURE: Retries = { growth: 2, longest: 10 * MINUTE, giveUpAfter: 7 * DAY };
/** Refusals count towards a ban by Discord, so they are retried less. */
const AFTER_REFUSAL: Retries = { growth: 4, longest: 30 * MINUTE, giveUpAfter: 12 * HOUR };

export type PostContent = Scoreboard | CoopBoard | Recap;

export interface Delivery {
  /** As it was before this claim: `triedAt` tells of an earlier attempt. */
  readonly post: Post;
  readonly content: PostContent;
  readonly mayAttach: boolean;
  /** When this claim lapses, unless it is renewed. */
  readonly leaseEnd: number;
}

export type Outcome =
  | { readonly kind: 'sent'; readonly messageId: string; readonly pictureRefused?: boolean }
  /** The message to edit has been deleted. */
  | { readonly kind: 'gone' }
  /** Discord will not take this one request, as in an archived thread. */
  | { readonly kind: 'dropped'; readonly reason?: string }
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

function showsOpenGames(content: Scoreboard | CoopBoard): boolean {
  if (content.kind === 'coop-board') return isOpen(content.board);
  return content.results.some(({ status }) => status === 'open');
}

async function contentOf(
  tx: Transaction,
  post: Post,
  channel: Channel,
  puzzle: Puzzle,
): Promise<PostContent | undefined> {
  // A message that is no longer wanted must still not go on showing what has become untrue.
  const correction = post.dirty && post.messageId !== null;
  if (!(correction || isPostWanted(post.kind, channel, puzzle))) return undefined;
  if (channel.postsRefused && !(await mayTryAgain(tx, channel, post, puzzle))) return undefined;
  const closed = tx.now >= puzzle.closesAt;
  if (post.kind === 'recap') return closed ? buildRecap(tx, channel, puzzle) : undefined;
  if (post.deletions > REPOSTS || (closed && !post.messageId && !post.triedAt)) return undefined;
  const content = await liveContent(tx, puzzle);
  // At reset, a last edit turns "playing" into "unfinished".
  return post.dirty || post.claimed || (closed && showsOpenGames(content)) ? content : undefined;
}

/** A post with nothing to send waits for its puzzle's reset, and ends with it. */
function rest(tx: Transaction, post: Post, puzzle: Puzzle | undefined): Promise<void> {
  if (!puzzle || tx.now >= puzzle.closesAt) return tx.posts.remove(post.id);
  return tx.posts.save({ ...post, claimed: false, failures: 0, dueAt: puzzle.closesAt });
}

async function claim(
  tx: Transaction,
  post: Post,
  spacing: number,
): Promise<Delivery | 'skipped' | 'too-soon'> {
  if (spacing > 0 && (await isTooSoon(tx, spacing))) return 'too-soon';
  const channel = await tx.channels.find(post.channelId);
  const puzzle = await tx.puzzles.find(post.puzzleId);
  const content = channel && puzzle && (await contentOf(tx, post, channel, puzzle));
  if (!content) {
    await rest(tx, post, puzzle);
    return 'skipped';
  }

  if (spacing > 0) await recordClaim(tx);
  // An earlier attempt that did arrive shows an earlier state, so an edit must follow.
  const dirty = post.kind === 'live' && post.triedAt !== null;
  const triedAt = post.messageId === null ? (post.triedAt ?? tx.now) : null;
  const leaseEnd = tx.now + POST_LEASE;
  await tx.posts.save({ ...post, claimed: true, dueAt: leaseEnd, dirty, triedAt });
  return { post, content, mayAttach: channel.mayAttach && !post.textOnly, leaseEnd };
}

function putOff(
  tx: Transaction,
  post: Post,
  { growth, longest }: Retries,
  atLeast = 0,
): Promise<void> {
  const wait = Math.min(EDIT_INTERVAL * growth ** post.failures, longest);
  return tx.posts.save({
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
  retries: Retries,
  atLeast?: number,
): Promise<void> {
  const since = Math.max(puzzle?.closesAt ?? 0, post.triedAt ?? 0);
  return tx.now - since >= retries.giveUpAfter
    ? tx.posts.remove(post.id)
    : putOff(tx, post, retries, atLeast);
}

/**
 * `skipped` if the post that was due has nothing to send; undefined if none is due. Discord limits
 * the bot as a whole, so `spacing` is the least time between claims by all of its processes.
 */
export async function claimPost(
  app: App,
  kind: Post['kind'],
  spacing = 0,
): Promise<Delivery | 'skipped' | 'too-soon' | undefined> {
  try {
    return await transaction(app, async (tx) => {
      const post = await tx.posts.nextDue(kind, tx.now);
      return post && claim(tx, post, spacing);
    });
  } catch (error) {
    if (error instanceof StoreUnavailable) throw error;
    // A post that cannot be made must not stand in the way of all the others.
    await transaction(app, async (tx) => {
      const post = await tx.posts.nextDue(kind, tx.now);
      if (post) await putOff(tx, post, AFTER_FAILURE);
    });
    throw error;
  }
}

async function settle(
  tx: Transaction,
  post: Post,
  content: PostContent,
  outcome: Outcome,
): Promise<void> {
  const puzzle = await tx.puzzles.find(post.puzzleId);
  const channel = await tx.channels.find(post.channelId);
  const again = (changed: Post, wait: number): Promise<void> =>
    tx.posts.save({ ...changed, claimed: false, dirty: true, dueAt: tx.now + wait });

  switch (outcome.kind) {
    case 'failed':
      if (outcome.retryAfter !== undefined) await countRefusal(tx);
      return retryOrGiveUp(tx, post, puzzle, AFTER_FAILURE, outcome.retryAfter);
    case 'declined':
      await countRefusal(tx);
      return retryOrGiveUp(tx, post, puzzle, AFTER_REFUSAL);
    case 'gone':
      return again({ ...asNewMessage(post), deletions: post.deletions + 1, failures: 0 }, 0);
    case 'dropped':
      return rest(tx, { ...post, dirty: true }, puzzle);
    case 'refused': {
      await countRefusal(tx);
      // A channel that is still missing at its last recap is turned off, which frees its list.
      const isLastTry = channel?.postsRefused && content.kind === 'recap' && content.fallsSilent;
      const deleted = outcome.channelDeleted && isLastTry;
      if (channel) await stopPosts(tx, deleted ? { ...channel, enabled: false } : channel);
      return rest(tx, { ...post, dirty: true }, puzzle);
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
        sentAt: tx.now,
        failures: 0,
      };
      const overtakenByReset = !content.closed && puzzle && tx.now >= puzzle.closesAt;
      return post.dirty || overtakenByReset ? again(sent, EDIT_INTERVAL) : rest(tx, sent, puzzle);
    }
  }
}

/**
 * Holds the claim for as long as `send` takes, then records its outcome. If another process has
 * taken the post over meanwhile, the outcome is dropped, and that process finds what was sent.
 */
export async function deliver(
  app: App,
  { post: { id }, content, leaseEnd }: Delivery,
  send: () => Promise<Outcome>,
): Promise<void> {
  // A lease is known by its end: a later claim begins after ours has lapsed, and so ends later.
  const leaseEnds = new Set([leaseEnd]);
  const findIfHeld = async (tx: Transaction): Promise<Post | undefined> => {
    const post = await tx.posts.find(id);
    return post?.claimed && leaseEnds.has(post.dueAt) ? post : undefined;
  };
  const renew = async (tx: Transaction): Promise<void> => {
    const post = await findIfHeld(tx);
    if (!post || tx.now >= post.dueAt) return;
    const dueAt = tx.now + POST_LEASE;
    leaseEnds.add(dueAt);
    await tx.posts.save({ ...post, dueAt });
  };
  const outcome = await whileRenewing(app, POST_LEASE, renew, send);
  await transaction(app, async (tx) => {
    const post = await findIfHeld(tx);
    if (post) await settle(tx, post, content, outcome);
  });
}
