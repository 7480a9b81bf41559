// Chooses which of the due posts are sent next.
import { type App, shortTransaction } from '../core/app.js';
import type { QueuedPost } from '../core/repositories.js';
import { POSTS_PER_TURN } from './pace.js';

/** However many recaps are waiting, each turn has room for this many of the other posts. */
const RESERVED = { coopBoards: 4, scoreboards: 3, otherLivePosts: 1 };

export interface NextPosts {
  /** The posts for one turn, in the order in which to send them. */
  readonly due: readonly QueuedPost[];
  /** When the earliest post is due, or was. It is Infinity if there are no posts. */
  readonly earliest: number;
}

/**
 * Recaps go first, then the boards of open puzzles, and last the edits that close a day's board.
 * Within each group, the post that has waited longest goes first. On PostgreSQL this is one query.
 */
export function findNextPosts(app: App): Promise<NextPosts> {
  return shortTransaction(app, async ({ posts, now }) => {
    const [recaps, live, coopBoards, scoreboards] = await Promise.all([
      posts.earliest('recap', POSTS_PER_TURN),
      posts.earliest('live', POSTS_PER_TURN),
      posts.outdatedBoards('coop', now, POSTS_PER_TURN),
      posts.outdatedBoards('solo', now, POSTS_PER_TURN),
    ]);
    const inOrder = [
      ...coopBoards.slice(0, RESERVED.coopBoards),
      ...scoreboards.slice(0, RESERVED.scoreboards),
      ...live.slice(0, RESERVED.otherLivePosts),
      ...recaps,
      ...coopBoards,
      ...scoreboards,
      ...live,
    ].filter(({ dueAt }) => dueAt <= now);
    const distinct = new Map(inOrder.map((post) => [post.id, post]));
    return {
      due: [...distinct.values()].slice(0, POSTS_PER_TURN),
      earliest: Math.min(recaps[0]?.dueAt ?? Infinity, live[0]?.dueAt ?? Infinity),
    };
  });
}
