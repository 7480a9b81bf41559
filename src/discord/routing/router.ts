import type { Logger } from 'pino';
import { checkAccess } from '../../app/admin/access.js';
import { AlreadyHandled, type App } from '../../app/core/app.js';
import { StoreUnavailable } from '../../app/core/repositories.js';
import { Visits } from '../../app/players/visits.js';
import { privately, type Reply } from '../../views/common/message.js';
import { deniedText } from '../../views/admin/moderation.js';
import {
  type CommandIds,
  createTranslator,
  type Translator,
} from '../../views/language/translator.js';
import { type Command, fullName } from '../commands/command.js';
import { ReplyDeferrer } from './reply-deferrer.js';
import { illustrate } from '../payloads/illustrate.js';
import { OFFLINE, type Platform } from './platform.js';
import { type Request, type Responder, Unanswerable, Withheld } from './request.js';
import { type Route, findRoute } from './routes.js';
import type { Throttle } from './throttle.js';

export type Ending = 'answered' | 'throttled' | 'repeated' | 'failed' | 'undelivered';

export interface RouterOptions {
  readonly throttle?: Throttle;
  readonly platform?: Platform;
  /** Gives the ids that make commands clickable, which are known only after registration. */
  readonly commandIds?: () => CommandIds;
  /** Told of every request once it is over. The command is a declared one's name, or `none`. */
  readonly observe?: (command: string, ending: Ending, milliseconds: number) => void;
}

export class Router {
  private readonly visits: Visits;

  constructor(
    private readonly commands: readonly Command[],
    private readonly app: App,
    private readonly log: Logger,
    private readonly options: RouterOptions = {},
  ) {
    this.visits = new Visits(app);
  }

  /** The one error boundary. It never rejects. */
  async handle(request: Request, responder: Responder): Promise<void> {
    const started = performance.now();
    const route = findRoute(this.commands, request);
    const command = route.command ? fullName(route.command) : 'none';
    const t = createTranslator(request.actor.locale, this.options.commandIds?.());
    const exchange = new ReplyDeferrer(request, responder, t);
    const actor = { ...request.actor, throwIfExpired: responder.deadline?.throwIfPassed };

    const [ending, reply] = await this.answer({ ...request, actor }, route, exchange, t).catch(
      (error: unknown) => this.explain(error, command, t),
    );
    exchange.end();
    const delivered = !reply || (await this.deliver(reply, request, exchange, t));
    this.options.observe?.(
      command,
      delivered ? ending : 'undelivered',
      performance.now() - started,
    );
    if (ending !== 'answered') return;
    await this.visits.record(request.actor).catch((error: unknown) => {
      // During an outage the player's next visit is recorded instead.
      if (!(error instanceof StoreUnavailable)) this.explain(error, command, t);
    });
  }

  private async answer(
    request: Request,
    { command, run }: Route,
    exchange: ReplyDeferrer,
    t: Translator,
  ): Promise<[Ending, Reply?]> {
    const { app, commands, options } = this;
    const { platform = OFFLINE } = options;
    const { actor } = request;
    await exchange.checkStillOpen(command?.defers ?? 'update');
    const verdict =
      request.kind === 'typing' ? undefined : options.throttle?.judge(actor.userId, app.clock());
    if (verdict === 'ignored') return ['throttled'];
    if (typeof verdict === 'object')
      return ['throttled', privately(t('notices.slow-down', { seconds: verdict.waitSeconds }))];

    const denied = command?.access && (await checkAccess(app, actor, command.access));
    if (denied) return ['answered', privately(deniedText(t, denied))];
    if (command?.defers) await exchange.defer(command.defers);
    return ['answered', await run({ app, actor, t, commands, platform })];
  }

  private explain(error: unknown, command: string, t: Translator): [Ending, Reply?] {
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

  private async deliver(
    reply: Reply,
    { actor }: Request,
    exchange: ReplyDeferrer,
    t: Translator,
  ): Promise<boolean> {
    const drawn =
      'message' in reply && actor.botMayAttach
        ? { ...reply, message: illustrate(reply.message, this.log) }
        : reply;
    try {
      await exchange.reply(drawn);
      return true;
    } catch (error) {
      this.logUndelivered(error);
      if (error instanceof Unanswerable && error.alreadyAnswered) return true;
      if ('message' in reply)
        await reply.ifUndelivered?.().catch((fault: unknown) => this.explain(fault, 'none', t));
      if (error instanceof Withheld) {
        const notice = privately(t(`notices.not-shared.${error.how}`));
        await exchange.reply(notice).catch((fault: unknown) => {
          this.logUndelivered(fault);
        });
      }
      return false;
    }
  }

  private logUndelivered(error: unknown): void {
    if (error instanceof Unanswerable) this.log.debug(error.message);
    else if (error instanceof Withheld) this.log.info({ err: error.cause }, error.message);
    else this.log.warn({ err: error }, 'A reply could not be sent');
  }
}
