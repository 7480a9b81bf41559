import type { RefusalKind } from './refusal.js';

/** A way for the loopback Discord to misbehave on the requests that match. */
export interface Fault {
  /** The pattern is matched against `METHOD /path`. */
  readonly on: RegExp;
  /** A number is the status of an HTML page, as a proxy sends. */
  readonly how: 'server-error' | 'drop' | 'hang' | 'rate-limit' | RefusalKind | number;
  /** A rate limit tells the client to wait this many seconds. */
  readonly retryAfter?: number;
  /** The request takes effect, and only its answer is lost. */
  readonly afterActing?: boolean;
  readonly times: number;
}

export class Faults {
  /** The Date header runs this far ahead, as behind a proxy whose clock is wrong. */
  dateError = 0;
  readonly #pending: { readonly fault: Fault; left: number }[] = [];

  add(fault: Fault): void {
    this.#pending.push({ fault, left: fault.times });
  }

  /** True once every fault has happened as often as it was meant to. */
  get spent(): boolean {
    return this.#pending.every(({ left }) => left === 0);
  }

  take(method: string, path: string): Fault | undefined {
    const due = this.#pending.find(
      ({ fault, left }) => left > 0 && fault.on.test(`${method} ${path}`),
    );
    if (due) due.left--;
    return due?.fault;
  }
}
