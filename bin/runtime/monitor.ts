// Answers requests for /healthz and /metrics.
import { setTimeout } from 'node:timers/promises';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { type App, transaction } from '../../src/app/core/app.js';
import type { HttpHandler } from '../../src/discord/connection/http-server.js';
import type { RouterOptions } from '../../src/discord/routing/router.js';
import { SECOND } from '../../src/engine/time/calendar.js';

const DATABASE_TIMEOUT = 2 * SECOND;

/** Resolves with `fallback` if the database work fails or takes too long. */
function withFallback<T>(work: Promise<T>, fallback: T): Promise<T> {
  return Promise.race([work.catch(() => fallback), setTimeout(DATABASE_TIMEOUT, fallback)]);
}

export class Monitor {
  private readonly registry = new Registry();
  private readonly interactions = new Counter({
    name: 'wordz_interactions_total',
    help: 'Interactions, by command and by how they ended.',
    labelNames: ['command', 'ending'],
    registers: [this.registry],
  });
  private readonly latency = new Histogram({
    name: 'wordz_interaction_duration_seconds',
    help: 'From receiving an interaction until Discord has its reply.',
    labelNames: ['command'],
    registers: [this.registry],
  });
  private readonly postsDue = new Gauge({
    name: 'wordz_posts_due',
    help: 'Posts that are due and not yet sent.',
    registers: [this.registry],
  });

  constructor(
    private readonly app: App,
    private readonly isConnected: () => boolean,
    /** Returns a problem for the host to fix. /healthz reports it, but still answers 200. */
    private readonly warning: () => string | undefined,
  ) {
    collectDefaultMetrics({ register: this.registry });
  }

  readonly observe: RouterOptions['observe'] = (command, ending, milliseconds) => {
    this.interactions.inc({ command, ending });
    this.latency.observe({ command }, milliseconds / SECOND);
  };

  /** The check writes to the database, because a full or read-only one can still be read. */
  readonly health: HttpHandler = async () => {
    const written = transaction(this.app, (tx) => tx.memos.write('health', String(tx.now)));
    const parts = {
      discord: this.isConnected(),
      database: await withFallback(
        written.then(() => !this.app.store.damaged),
        false,
      ),
    };
    const status = parts.discord && parts.database ? 200 : 503;
    return {
      status,
      type: 'application/json',
      body: JSON.stringify({ ...parts, warning: this.warning() }),
    };
  };

  readonly metrics: HttpHandler = async () => {
    this.postsDue.set(
      await withFallback(
        transaction(this.app, (tx) => tx.posts.countDue(tx.now)),
        NaN,
      ),
    );
    return { status: 200, type: this.registry.contentType, body: await this.registry.metrics() };
  };
}
