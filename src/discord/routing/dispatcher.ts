import type { APIInteraction } from 'discord.js';
import { decode } from '../payloads/decode.js';
import type { DownloadRules } from '../payloads/download.js';
import type { Responder } from './request.js';
import type { Router } from './router.js';

/** Takes Discord's interactions to the router, and knows which are still in hand. */
export class InteractionDispatcher {
  private readonly inHand = new Set<Promise<void>>();

  constructor(
    private readonly router: Router,
    private readonly downloads: DownloadRules,
  ) {}

  async receive(payload: APIInteraction, responder: Responder): Promise<void> {
    const request = decode(payload, this.downloads);
    if (!request) return;
    const work = this.router.handle(request, responder);
    this.inHand.add(work);
    await work;
    this.inHand.delete(work);
  }

  /** Resolves once all that is now in hand has been answered. */
  async finish(): Promise<void> {
    await Promise.all(this.inHand);
  }
}
