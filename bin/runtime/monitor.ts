// What /healthz and /metrics say.
import { setTimeout } from 'node:timers/promises';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { type App, transaction } from '../../src/app/core/app.js';
import type { Page } from '../../src/discord/connection/http-server.js';
import type { RouterOptions } from '../../src/discord/routing/router.js';
import { SECOND } from '../../src/engine/time/calendar.js';

const DATABASE_PATIENCE = 2 * SECOND;

function promptly<T>(work: Promise<T>, otherwise: T): Promise<T> {
  return Promise.race([work.catch(() => otherwise), setTimeout(DATABASE_PATIENCE, otherwise)]);
}

export class Monitor {
  private readonly registry = new Registry();
  private readonly requests = new Counter({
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
  private readonly backlog = new Gauge({
    name: 'wordz_posts_due',
    help: 'Posts that are due and not yet sent.',
    registers: [this.registry],
  });

  constructor(
    private readonly app: App,
    private readonly isConnected: () => boolean,
    /** A problem that the host should mend, and that must not take the process out of service. */
    private readonly warning: () => string | undefined,
  ) {
    collectDefaultMetrics({ register: this.registry });
  }

  readonly observe: RouterOptions['observe'] = (command, ending, milliseconds) => {
    this.requests.inc({ command, ending });
    this.latency.observe({ command }, milliseconds / SECOND);
  };

  /** The check writes, as a full or read-only database can still be read. */
  readonly health: Page = async () => {
    const written = transaction(this.app, (tx) => tx.memos.write('health', String(tx.now)));
    const parts = {
      discord: this.isConnected(),
      database: await promptly(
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

  readonly metrics: Page = async () => {
    this.backlog.set(
      await promptly(
        transaction(this.app, (tx) => tx.posts.countDue(tx.now)),
        NaN,
      ),
    );
    return { status: 200, type: this.registry.contentType, body: await this.registry.metrics() };
  };
}
