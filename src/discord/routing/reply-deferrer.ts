import { privately, type Reply } from '../../views/common/message.js';
import { type Deferral, ignoreIfAnswered, type Request, type Responder } from './request.js';

/** Discord waits three seconds, of which the network may take half. */
export const DEFER_AFTER = 1500;

/** Sends one request's reply. If the handler is slow, it defers before Discord stops waiting. */
export class ReplyDeferrer {
  private deferral: Promise<void> | undefined;
  private readonly timer: NodeJS.Timeout;

  constructor(
    private readonly request: Request,
    private readonly responder: Responder,
  ) {
    // A failure is ignored here, because `reply` awaits the same deferral and rejects with it.
    this.timer = setTimeout(() => void this.defer('update').catch(() => undefined), DEFER_AFTER);
  }

  private get mayUpdate(): boolean {
    return 'onPrivateMessage' in this.request && this.request.onPrivateMessage;
  }

  async defer(expected: Deferral): Promise<void> {
    if (this.request.kind === 'autocomplete') return;
    await (this.deferral ??= this.responder
      .defer(this.mayUpdate ? expected : 'private')
      .catch(ignoreIfAnswered));
  }

  /**
   * Rejects with `Unanswerable` if Discord has given up on the request. A request that looks old is
   * deferred to find out, so that a wrong clock never costs a player their command.
   */
  async checkNotExpired(expected: Deferral): Promise<void> {
    if (!this.responder.deadline?.seemsPassed || this.request.kind === 'autocomplete') return;
    await (this.deferral = this.responder.defer(this.mayUpdate ? expected : 'private'));
  }

  async reply(reply: Reply): Promise<void> {
    this.cancelTimer();
    await this.deferral;
    await this.responder.send(this.toAllowedReply(reply));
  }

  cancelTimer(): void {
    clearTimeout(this.timer);
  }

  /** Replaces a reply that this request cannot take, such as a form after a deferral. */
  private toAllowedReply(reply: Reply): Reply {
    if (this.request.kind === 'autocomplete') {
      return reply.kind === 'suggestions' ? reply : { kind: 'suggestions', suggestions: [] };
    }
    if (reply.kind === 'form' && this.deferral) return privately(reply.form.ifTooLate);
    return reply.kind === 'update' && !this.mayUpdate ? privately(reply.message) : reply;
  }
}
