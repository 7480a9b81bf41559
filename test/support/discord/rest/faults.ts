import type { RefusalKind } from './refusal.js';

/** A way for the stand-in to misbehave on the requests that match. */
export interface Fault {
  /** Tried against `METHOD /path`. */
  readonly on: RegExp;
  /** A number is the status of an HTML page, as a proxy sends. */
  readonly how: 'server-error' | 'drop' | 'hang' | 'rate-limit' | RefusalKind | number;
  /** For a rate limit, in seconds. */
  readonly retryAfter?: number;
  /** The request takes effect, and only its answer is lost. */
  readonly afterActing?: boolean;
  readonly times: number;
}

export class Faults {
  /** How far ahead the Date header is, as behind a proxy whose clock is wrong. */
  dateError = 0;
  readonly #pending: { readonly fault: Fault; left: number }[] = [];

  add(fault: Fault): void {
    this.#pending.push({ fault, left: fault.times });
  }

  /** Whether every fault has struck as often as it was meant to. */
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
