import pLimit from 'p-limit';

/** With more in the queue, the last would be kept for minutes. */
export const MAX_REVIEWS_QUEUED = 20;
/** No one server may take all the places. */
export const MAX_REVIEWS_IN_A_SERVER = 10;

export interface NotQueued {
  readonly kind: 'review-on-its-way' | 'reviews-busy';
}

interface Asker {
  readonly userId: string;
  readonly guildId: string | null;
}

/** Runs one review at a time, so that only one holds a list in memory. Each player gets one place. */
export class ReviewQueue {
  private readonly inTurn = pLimit(1);
  /** The server of each player who has a place. */
  private readonly askers = new Map<string, string | null>();

  async run<T>({ userId, guildId }: Asker, work: () => Promise<T>): Promise<T | NotQueued> {
    if (this.askers.has(userId)) return { kind: 'review-on-its-way' };
    const fromServer = [...this.askers.values()].filter((id) => id !== null && id === guildId);
    if (this.askers.size >= MAX_REVIEWS_QUEUED || fromServer.length >= MAX_REVIEWS_IN_A_SERVER)
      return { kind: 'reviews-busy' };
    this.askers.set(userId, guildId);
    try {
      return await this.inTurn(work);
    } finally {
      this.askers.delete(userId);
    }
  }
}
