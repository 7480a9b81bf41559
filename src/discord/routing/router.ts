import type { Logger } from 'pino';
import { checkAccess } from '../../app/admin/access.js';
import { AlreadyHandled, type App } from '../../app/core/app.js';
import { StoreUnavailable } from '../../app/core/store.js';
import { tellNotice } from '../../app/players/notices.js';
import { Visits } from '../../app/players/visits.js';
import { deniedText } from '../../views/admin/moderation.js';
import { type MessageReply, privately, type Reply } from '../../views/common/message.js';
import { joinSentences } from '../../views/common/text.js';
import type { CommandIds, Translator } from '../../views/language/translator.js';
import { Translators } from '../../views/language/translators.js';
import { noticeText } from '../../views/players/reminders.js';
import { type Command, fullName } from '../commands/command.js';
import { attachPicture } from '../payloads/attach-picture.js';
import { OFFLINE, type Platform } from './platform.js';
import { Readers, tryToReadPlayer } from './readers.js';
import { ReplyDeferrer } from './reply-deferrer.js';
import { ReplyNotPublic, type Request, type Responder, Unanswerable } from './request.js';
import { findRoute, type Route } from './routes.js';
import type { Throttle } from './throttle.js';

/** /metrics counts requests by this, as `ending`. A `repeated` request had been handled before. */
type RequestOutcome = 'answered' | 'throttled' | 'repeated' | 'failed' | 'undelivered';

export interface RouterOptions {
  readonly throttle?: Throttle;
  readonly platform?: Platform;
  /** Gives the ids that make commands clickable, which are known only after registration. */
  readonly commandIds?: () => CommandIds;
  /** This is called when each request is over. `command` is a command's full name, or `none`. */
  readonly observe?: (command: string, outcome: RequestOutcome, milliseconds: number) => void;
}

export class Router {
  private readonly visits: Visits;
  private readonly translators: Translators;
  private readonly readers: Readers;

  constructor(
    private readonly commands: readonly Command[],
    private readonly app: App,
    private readonly log: Logger,
    private readonly options: RouterOptions = {},
  ) {
    this.visits = new Visits(app);
    this.translators = new Translators(options.commandIds);
    this.readers = new Readers(this.translators);
  }

  /** Runs a request's handler and sends its reply. Every error is caught here, so it never rejects. */
  async handle(request: Request, responder: Responder): Promise<void> {
    const started = performance.now();
    const route = findRoute(this.commands, request);
    const command = route.command ? fullName(route.command) : 'none';
    const { t, setLanguage } = this.readers.of(request.actor);
    responder.useTranslator?.(t);
    const deferrer = new ReplyDeferrer(request, responder);
    const notice = { mayBeWaiting: true };
    const actor = {
      throwIfExpired: responder.deadline?.throwIfPassed,
      onNoticeChecked: (isWaiting: boolean) => void (notice.mayBeWaiting = isWaiting),
      onLanguageRead: setLanguage,
      ...request.actor,
    };

    const [outcome, reply] = await this.runHandler({ ...request, actor }, route, deferrer, t).catch(
      (error: unknown) => this.handleError(error, command, t),
    );
    deferrer.cancelTimer();
    const delivered = !reply || (await this.sendReply(reply, request, deferrer, t));
    this.options.observe?.(
      command,
      delivered ? outcome : 'undelivered',
      performance.now() - started,
    );
    if (outcome !== 'answered') return;

    const logFault = (error: unknown): void => {
      // A database outage is ignored here, since the player's next visit makes up for it.
      if (!(error instanceof StoreUnavailable)) this.handleError(error, command, t);
    };
    // Only a message can have a follow-up. After a form or suggestions, a notice goes on waiting.
    const mayFollowUp = delivered && reply && 'message' in reply && request.kind !== 'autocomplete';
    if (mayFollowUp && notice.mayBeWaiting) {
      await tellNotice(this.app, actor.userId, (waiting) =>
        this.sendReply(privately(noticeText(t, waiting)), request, deferrer, t),
      ).catch(logFault);
    }
    await this.visits.record(request.actor).catch(logFault);
  }

  private async runHandler(
    request: Request,
    { command, readsPlayer, run }: Route,
    deferrer: ReplyDeferrer,
    t: Translator,
  ): Promise<[RequestOutcome, Reply?]> {
    const { app, commands, options } = this;
    const { platform = OFFLINE } = options;
    await deferrer.checkNotExpired(command?.defers ?? 'update');
    const decision =
      request.kind === 'autocomplete'
        ? undefined
        : options.throttle?.check(request.actor.userId, app.clock());
    if (decision === 'ignored') return ['throttled'];
    if (typeof decision === 'object')
      return ['throttled', privately(t('notices.slow-down', { seconds: decision.waitSeconds }))];

    if (!readsPlayer) await tryToReadPlayer(app, request.actor);
    const actor = { ...request.actor, locale: t.locale };
    const denied = command?.access && (await checkAccess(app, actor, command.access));
    if (denied) return ['answered', privately(deniedText(t, denied))];
    if (command?.defers) await deferrer.defer(command.defers);
    const findProfile = request.kind === 'command' ? request.findProfile : undefined;
    const publicTranslator = (language: string | null, locale = t.locale): Translator =>
      this.translators.forLanguage(language, locale);
    const context = { app, actor, t, publicTranslator, commands, platform, findProfile };
    return ['answered', await run(context)];
  }

  private handleError(error: unknown, command: string, t: Translator): [RequestOutcome, Reply?] {
    if (error instanceof AlreadyHandled) return ['repeated'];
    if (error instanceof Unanswerable) {
      this.log.debug({ command }, error.message);
      return ['undelivered'];
    }
    if (error instanceof StoreUnavailable) {
      this.log.error({ command }, error.message);
      return ['failed', privately(t('notices.not-saved'))];
    }
    this.log.error({ err: error, command }, 'A handler failed');
    return ['failed', privately(t('notices.apology'))];
  }

  private async sendReply(
    reply: Reply,
    request: Request,
    deferrer: ReplyDeferrer,
    t: Translator,
  ): Promise<boolean> {
    const drawn =
      'message' in reply && request.actor.botMayAttach
        ? { ...reply, message: attachPicture(reply.message, this.log) }
        : reply;
    try {
      await deferrer.reply(drawn);
    } catch (error) {
      this.logUndelivered(error);
      if (!(error instanceof Unanswerable && error.alreadyAnswered)) {
        if ('message' in reply) await this.handleUndelivered(reply, error, deferrer, t);
        return false;
      }
    }
    const followUp = 'message' in reply ? reply.followUp : undefined;
    return !followUp || this.sendReply(followUp, request, deferrer, t);
  }

  /** Undoes what the reply and its follow-up stood for, and tells the user if it can. */
  private async handleUndelivered(
    reply: MessageReply,
    error: unknown,
    deferrer: ReplyDeferrer,
    t: Translator,
  ): Promise<void> {
    for (const each of [reply, reply.followUp])
      await each?.ifUndelivered?.().catch((fault: unknown) => this.handleError(fault, 'none', t));
    const notice = joinSentences(
      error instanceof ReplyNotPublic && t(`notices.not-shared.${error.how}`),
      reply.undeliveredNotice,
    );
    if (!notice) return;
    await deferrer.reply(privately(notice)).catch((fault: unknown) => {
      this.logUndelivered(fault);
    });
  }

  private logUndelivered(error: unknown): void {
    if (error instanceof Unanswerable) this.log.debug(error.message);
    else if (error instanceof ReplyNotPublic) this.log.info({ err: error.cause }, error.message);
    else this.log.warn({ err: error }, 'A reply could not be sent');
  }
}
