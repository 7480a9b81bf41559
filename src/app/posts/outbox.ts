// Posts wait in the database until they are sent. A process claims a due post with `claimPost`, and
// then `deliver` sends it and records the outcome. A claim lapses if its process dies.
import { SECOND } from '../../engine/time/calendar.js';
import { type App, shortTransaction, type Transaction, transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { Post, QueuedPost } from '../core/records/posts.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { StoreUnavailable } from '../core/store.js';
import { isOpen } from '../play/boards.js';
import { isPostWanted } from '../puzzles/timed/schedule-posts.js';
import { type Lease, withLease } from './lease.js';
import { type CoopBoard, liveContent, type Scoreboard } from './live.js';
import {
  AFTER_FAILURE,
  type Outcome,
  parkUntilReset,
  type PostContent,
  recordOutcome,
  retryLater,
  type StoredPost,
} from './outcomes.js';
import { buildRecap } from './recap.js';
import { mayTryAgain } from './stopped.js';

/** How long a post waits after the process that claimed it has died. */
export const POST_LEASE = 10 * SECOND;

/** How many times a deleted message is posted again. */
const MAX_REPOSTS = 1;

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

/** A claimed post. If its puzzle is open, the content is yet to be read. */
interface Claim extends Omit<Delivery, 'content'> {
  readonly content: PostContent | 'unread';
  readonly puzzle: Puzzle;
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

/**
 * Holds the claim for as long as `send` takes, then records its outcome. If another process has
 * taken the post over meanwhile, the outcome is dropped, and that process finds what was sent.
 */
export async function deliver(
  app: App,
  { post: claimed, content, leaseEnd }: Delivery,
  send: () => Promise<Outcome>,
): Promise<void> {
  const lease: Lease<Post> = {
    length: POST_LEASE,
    endsAt: leaseEnd,
    find: (tx) => tx.posts.find(claimed.id),
    save: (tx, post) => tx.posts.save(post),
  };
  const { outcome, isHeld } = await withLease(app, lease, send);
  await shortTransaction(app, async (tx) => {
    const stored = await loadPost(tx, claimed);
    if (stored && isHeld(stored.post)) await recordOutcome(tx, stored, content, outcome);
  });
}
