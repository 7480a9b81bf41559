// Taking a due post in hand, and noting what became of it. Sending happens in between.
import { MINUTE, SECOND } from '../../engine/calendar.js';
import { type App, transact, type Tx, whileRenewing } from '../app.js';
import { isOpen } from '../boards.js';
import { changeChannel } from '../channels.js';
import type { Channel, Post, Puzzle } from '../records.js';
import { StoreUnavailable } from '../repositories.js';
import { type CoopBoard, liveContent, type Scoreboard } from './live.js';
import { type Recap, recapOf } from './recap.js';
import { EDIT_INTERVAL, isWanted, nextEdition } from './schedule.js';

/** How long a post waits after the process that claimed it has died. */
export const POST_LEASE = 10 * SECOND;
const LONGEST_RETRY = 10 * MINUTE;
/** A deleted post comes back this many times. After that, someone means it. */
const REPOSTS = 1;

export type PostContent = Scoreboard | CoopBoard | Recap;

export interface Delivery {
  /** As it was before this claim: `triedAt` tells of an earlier attempt. */
  readonly post: Post;
  readonly content: PostContent;
  readonly mayAttach: boolean;
}

export type Outcome =
  | { readonly kind: 'sent'; readonly messageId: string; readonly pictureRefused?: boolean }
  /** The message to edit has been deleted. */
  | { readonly kind: 'gone' }
  /** Discord will not take this one request, as in an archived thread. */
  | { readonly kind: 'dropped'; readonly reason?: string }
  /** The bot may not post in the channel. */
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
  tx: Tx,
  post: Post,
  channel: Channel,
  puzzle: Puzzle,
): Promise<PostContent | undefined> {
  // A message that is no longer wanted must still not go on showing what has become untrue.
  const correction = post.dirty && post.messageId !== null;
  if (channel.postsRefused || !(correction || isWanted(post.kind, channel, puzzle)))
    return undefined;
  const closed = tx.now >= puzzle.closesAt;
  if (post.kind === 'recap') return closed ? recapOf(tx, channel, puzzle) : undefined;
  if (post.deletions > REPOSTS || (closed && !post.messageId && !post.triedAt)) return undefined;
  const content = await liveContent(tx, puzzle);
  // At reset, a last edit turns "playing" into "unfinished".
  return post.dirty || post.claimed || (closed && showsOpenGames(content)) ? content : undefined;
}

/** A post with nothing to send waits for its puzzle's reset, and ends with it. */
function rest(tx: Tx, post: Post, puzzle: Puzzle | undefined): Promise<void> {
  if (!puzzle || tx.now >= puzzle.closesAt) return tx.posts.remove(post.id);
  return tx.posts.save({ ...post, claimed: false, failures: 0, dueAt: puzzle.closesAt });
}

const LAST_CLAIM = 'last-post-at';

/** Either way round, so that a clock which has jumped back stops nothing. */
async function isTooSoon({ memos, now }: Tx, spacing: number): Promise<boolean> {
  return Math.abs(now - Number(await memos.read(LAST_CLAIM))) < spacing;
}

async function claim(
  tx: Tx,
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

  if (spacing > 0) await tx.memos.write(LAST_CLAIM, String(tx.now));
  // An earlier attempt that did arrive shows an earlier state, so an edit must follow.
  const dirty = post.kind === 'live' && post.triedAt !== null;
  const triedAt = post.messageId === null ? (post.triedAt ?? tx.now) : null;
  await tx.posts.save({ ...post, claimed: true, dueAt: tx.now + POST_LEASE, dirty, triedAt });
  return { post, content, mayAttach: channel.mayAttach && !post.textOnly };
}

function putOff(tx: Tx, post: Post, atLeast = 0): Promise<void> {
  const dueAt =
    tx.now +
    Math.max(Math.ceil(atLeast), Math.min(EDIT_INTERVAL * 2 ** post.failures, LONGEST_RETRY));
  return tx.posts.save({
    ...post,
    claimed: false,
    dirty: true,
    failures: post.failures + 1,
    dueAt,
  });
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
    return await transact(app, async (tx) => {
      const post = await tx.posts.nextDue(kind, tx.now);
      return post && claim(tx, post, spacing);
    });
  } catch (error) {
    if (error instanceof StoreUnavailable) throw error;
    // A post that cannot be made must not stand in the way of all the others.
    await transact(app, async (tx) => {
      const post = await tx.posts.nextDue(kind, tx.now);
      if (post) await putOff(tx, post);
    });
    throw error;
  }
}

async function settle(tx: Tx, post: Post, content: PostContent, outcome: Outcome): Promise<void> {
  const puzzle = await tx.puzzles.find(post.puzzleId);
  const again = (changed: Post, wait: number): Promise<void> =>
    tx.posts.save({ ...changed, claimed: false, dirty: true, dueAt: tx.now + wait });

  switch (outcome.kind) {
    case 'failed':
      return putOff(tx, post, outcome.retryAfter);
    case 'gone':
      return again({ ...nextEdition(post), deletions: post.deletions + 1, failures: 0 }, 0);
    case 'dropped':
      return rest(tx, { ...post, dirty: true }, puzzle);
    case 'refused':
      await changeChannel(tx, post.channelId, {
        postsRefused: true,
        ...(outcome.channelDeleted && { enabled: false }),
      });
      return rest(tx, { ...post, dirty: true }, puzzle);
    case 'sent': {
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

/** Holds the claim for as long as `send` takes, then records its outcome. */
export async function deliver(
  app: App,
  { post: { id }, content }: Delivery,
  send: () => Promise<Outcome>,
): Promise<void> {
  const renew = async (tx: Tx): Promise<void> => {
    const post = await tx.posts.find(id);
    if (post?.claimed) await tx.posts.save({ ...post, dueAt: tx.now + POST_LEASE });
  };
  const outcome = await whileRenewing(app, POST_LEASE, renew, send);
  await transact(app, async (tx) => {
    const post = await tx.posts.find(id);
    if (post) await settle(tx, post, content, outcome);
  });
}
