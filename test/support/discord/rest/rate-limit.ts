import { Refusal } from './refusal.js';

const WINDOW_MS = 1000;

/** Runs on real time: a client sleeps out `retry_after`, which moves no injected clock. */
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
