import { Refusal } from './refusal.js';

const WINDOW_MS = 1000;

/** The limit uses real time, because a client's wait for `retry_after` moves no test's clock. */
export class GlobalRateLimit {
  #resetAt = -Infinity;
  #used = 0;

  constructor(
    private readonly perSecond = 50,
    private readonly now = () => performance.now(),
  ) {}

  take(): void {
    const now = this.now();
    if (now >= this.#resetAt) {
      this.#resetAt = now + WINDOW_MS;
      this.#used = 0;
    }
    if (++this.#used <= this.perSecond) return;

    const seconds = Math.ceil(this.#resetAt - now) / 1000;
    const refusal = new Refusal('rateLimited');
    Object.assign(refusal.body, { retry_after: seconds, global: true });
    Object.assign(refusal.headers, {
      'retry-after': String(Math.ceil(seconds)),
      'x-ratelimit-global': 'true',
      'x-ratelimit-scope': 'global',
    });
    throw refusal;
  }
}
