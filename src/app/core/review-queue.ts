import pLimit from 'p-limit';

/** With more reviews than this in the queue, the last player would wait for minutes. */
export const MAX_REVIEWS_QUEUED = 20;
/** One server may not fill the whole queue. */
export const MAX_REVIEWS_IN_A_SERVER = 10;

export interface NotQueued {
  readonly kind: 'review-on-its-way' | 'reviews-busy';
}

interface Requester {
  readonly userId: string;
  readonly guildId: string | null;
}

/** Runs one review at a time, so only one list is in memory. A player may queue only one. */
export class ReviewQueue {
  private readonly oneAtATime = pLimit(1);
  /** The server's id for each player who has a review queued, by the player's id. */
  private readonly requesters = new Map<string, string | null>();

  async run<T>({ userId, guildId }: Requester, work: () => Promise<T>): Promise<T | NotQueued> {
    if (this.requesters.has(userId)) return { kind: 'review-on-its-way' };
    const fromServer = [...this.requesters.values()].filter((id) => id !== null && id === guildId);
    if (this.requesters.size >= MAX_REVIEWS_QUEUED || fromServer.length >= MAX_REVIEWS_IN_A_SERVER)
      return { kind: 'reviews-busy' };
    this.requesters.set(userId, guildId);
    try {
      return await this.oneAtATime(work);
    } finally {
      this.requesters.delete(userId);
    }
  }
}
