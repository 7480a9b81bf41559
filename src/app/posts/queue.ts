// Chooses which of the due posts and timed jobs come next.
import { type App, shortTransaction } from '../core/app.js';
import type { QueuedPost, TimedJob } from '../core/records/posts.js';
import { placesOfJobs, POSTS_PER_TURN } from './pace.js';

/** However many recaps are waiting, each turn has this many places for the others. Any job fits. */
const RESERVED = { coopBoards: 4, scoreboards: 3, otherLivePosts: 1, jobs: 4 };

interface NextPosts {
  /** The posts for one turn, in the order in which to send them. */
  readonly due: readonly QueuedPost[];
  /** The jobs for the same turn, which come after its posts. */
  readonly jobs: readonly TimedJob[];
  /** When the earliest post or job is due, or was. It is Infinity if there are none. */
  readonly earliest: number;
}

function firstThatFit(jobs: readonly TimedJob[], places: number): TimedJob[] {
  return jobs.filter((_, index) => placesOfJobs(jobs.slice(0, index + 1)) <= places);
}

/**
 * Recaps go first, then the boards of open puzzles, and last the edits that close a day's board.
 * Within each group, the post that has waited longest goes first. Jobs fill the rest of the turn,
 * up to `maxJobs`. On PostgreSQL this is one query.
 */
export function findNextPosts(app: App, maxJobs = POSTS_PER_TURN): Promise<NextPosts> {
  return shortTransaction(app, async ({ posts, timedJobs, now }) => {
    const [recaps, live, coopBoards, scoreboards, firstJobs] = await Promise.all([
      posts.earliest('recap', POSTS_PER_TURN),
      posts.earliest('live', POSTS_PER_TURN),
      posts.outdatedBoards('coop', now, POSTS_PER_TURN),
      posts.outdatedBoards('solo', now, POSTS_PER_TURN),
      timedJobs.earliest(POSTS_PER_TURN),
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
    const jobs = firstJobs.slice(0, maxJobs);
    const dueJobs = jobs.filter(({ dueAt }) => dueAt <= now);
    const roomForPosts = POSTS_PER_TURN - Math.min(placesOfJobs(dueJobs), RESERVED.jobs);
    const due = [...distinct.values()].slice(0, roomForPosts);
    return {
      due,
      jobs: firstThatFit(dueJobs, POSTS_PER_TURN - due.length),
      earliest: Math.min(...[recaps, live, jobs].map(([first]) => first?.dueAt ?? Infinity)),
    };
  });
}
