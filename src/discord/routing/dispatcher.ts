import type { APIInteraction } from 'discord.js';
import { decode } from '../payloads/decode.js';
import type { DownloadRules } from '../payloads/download.js';
import type { Responder } from './request.js';
import type { Router } from './router.js';

/** Decodes Discord's interactions for the router, and tracks them so that a stop can wait for them. */
export class InteractionDispatcher {
  private readonly inProgress = new Set<Promise<void>>();

  constructor(
    private readonly router: Router,
    private readonly downloads: DownloadRules,
  ) {}

  async receive(payload: APIInteraction, responder: Responder): Promise<void> {
    const request = decode(payload, this.downloads);
    if (!request) return;
    const work = this.router.handle(request, responder);
    this.inProgress.add(work);
    await work;
    this.inProgress.delete(work);
  }

  /** Resolves once every interaction that is now in progress has been answered. */
  async finish(): Promise<void> {
    await Promise.all(this.inProgress);
  }
}
