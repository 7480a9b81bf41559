// Wires the bot's parts together, and starts and stops them.
import type { Server } from 'node:http';
import { type APIInteraction, GatewayDispatchEvents } from 'discord.js';
import type { Logger } from 'pino';
import { sleep } from '../../src/app/core/alarm.js';
import type { App } from '../../src/app/core/app.js';
import { FixableError } from '../../src/app/core/fixable-error.js';
import { Housekeeper } from '../../src/app/upkeep/housekeeping.js';
import type { Command } from '../../src/discord/commands/command.js';
import {
  registerCommands,
  withdrawMovedCommands,
} from '../../src/discord/commands/registration.js';
import {
  fetchApplication,
  inviteLink,
  isUserInstallOnly,
  NO_GUILD_INSTALL,
} from '../../src/discord/connection/application.js';
import { DeliveryCheck } from '../../src/discord/connection/delivery-check.js';
import { createInteractionsHandler } from '../../src/discord/connection/endpoint.js';
import { Gateway } from '../../src/discord/connection/gateway.js';
import { type HttpHandler, serve } from '../../src/discord/connection/http-server.js';
import { InferredMembership } from '../../src/discord/connection/inferred-membership.js';
import { watchMembership } from '../../src/discord/connection/membership.js';
import { restPlatform } from '../../src/discord/connection/rest-platform.js';
import { type DirectMessages, restDirectMessages } from '../../src/discord/jobs/direct-messages.js';
import { jobWorker } from '../../src/discord/jobs/handlers.js';
import { Poster } from '../../src/discord/posts/poster.js';
import { restChannels } from '../../src/discord/posts/rest-channels.js';
import { Deadlines } from '../../src/discord/replies/deadlines.js';
import { RestResponder } from '../../src/discord/replies/responder.js';
import { InteractionDispatcher } from '../../src/discord/routing/dispatcher.js';
import type { Platform } from '../../src/discord/routing/platform.js';
import type { Responder } from '../../src/discord/routing/request.js';
import { Router } from '../../src/discord/routing/router.js';
import { Throttle } from '../../src/discord/routing/throttle.js';
import { MINUTE } from '../../src/engine/time/calendar.js';
import type { CommandIds } from '../../src/views/language/translator.js';
import { Translators } from '../../src/views/language/translators.js';
import { MAX_FILE_BYTES } from '../../src/words/limits.js';
import type { Monitor } from './monitor.js';
import type { Settings } from './settings.js';

export class Bot {
  private readonly gateway: Gateway;
  private readonly platform: Platform;
  private readonly dispatcher: InteractionDispatcher;
  private readonly deadlines: Deadlines;
  private readonly directMessages: DirectMessages;
  private readonly deliveryCheck: DeliveryCheck;
  private readonly httpHandlers = new Map<string, HttpHandler>();
  private readonly stopping = new AbortController();
  private commandIds: CommandIds = new Map();
  private monitor: Monitor | undefined;
  /** This is set only when interactions arrive by HTTP, and so no gateway is open. */
  private membership: InferredMembership | undefined;
  private server: Server | undefined;
  private posting: Promise<void> | undefined;

  constructor(
    token: string,
    private readonly settings: Settings,
    private readonly commands: readonly Command[],
    private readonly app: App,
    private readonly log: Logger,
  ) {
    const { DISCORD_API_URL: apiUrl, SHARD_COUNT: shardCount, SHARD_IDS: shardIds } = settings;
    this.gateway = new Gateway({ token, apiUrl, shardCount, shardIds }, log);
    const { rest } = this.gateway;
    this.deadlines = new Deadlines(rest, app.clock, log);
    this.directMessages = restDirectMessages(rest.options, token, log);
    this.deliveryCheck = new DeliveryCheck(rest, settings.DISCORD_PUBLIC_KEY, app.clock, log);
    const downloads = { cdnUrl: settings.DISCORD_CDN_URL, maxBytes: MAX_FILE_BYTES };
    this.platform = restPlatform(this.gateway, downloads, log);
    const router = new Router(commands, app, log, {
      throttle: new Throttle(),
      platform: this.platform,
      commandIds: () => this.commandIds,
      observe: (...args) => this.monitor?.observe?.(...args),
    });
    this.dispatcher = new InteractionDispatcher(router, downloads);
  }

  /** Resolves with the close code if Discord ends the connection for good. */
  get fatalClose(): Promise<number> {
    return this.gateway.fatalClose;
  }

  async start(): Promise<void> {
    const { app, gateway, log } = this;
    await this.startHttpServer();
    this.commandIds = await this.register();
    const publicKey = this.settings.DISCORD_PUBLIC_KEY;
    if (publicKey) this.listenByHttp(publicKey);
    else await this.listenByGateway();

    const direct = restChannels(gateway.rest);
    const channels = this.membership?.watchRefusals(direct) ?? direct;
    const translators = new Translators(() => this.commandIds);
    const { directMessages, commandIds } = this;
    const doJob = jobWorker({ directMessages, commandIds, roles: this.platform.roles, app, log });
    this.posting = new Poster(app, channels, doJob, log, translators).run(this.stopping.signal);
    void this.repeatHousekeeping();
    void this.repeatDeliveryCheck();
    log.info('Wordz is running');
  }

  /** Accepts no more interactions, and finishes the replies and posts that are in progress. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.server?.close();
    await Promise.all([this.dispatcher.finish(), this.posting]);
    await this.gateway.close();
    await this.app.store.close();
  }

  private async startHttpServer(): Promise<void> {
    const { PORT: port, HOST: host } = this.settings;
    if (port === undefined) return;
    const { Monitor } = await import('./monitor.js');
    this.monitor = new Monitor(
      this.app,
      () => this.gateway.isUp || this.membership !== undefined,
      () => this.deliveryCheck.problem,
    );
    this.httpHandlers
      .set('GET /healthz', this.monitor.health)
      .set('GET /metrics', this.monitor.metrics);
    this.server = await serve(this.httpHandlers, port, host, this.log).catch((error: unknown) => {
      throw new FixableError(
        `Cannot listen there (${String(error)}). Choose another PORT or HOST.`,
      );
    });
  }

  private async register(): Promise<CommandIds> {
    const [{ rest }, guildId] = [this.gateway, this.settings.DISCORD_GUILD_ID];
    const application = await fetchApplication(rest);
    const forUsers = isUserInstallOnly(application);
    const invitation = forUsers ? 'Add Wordz to your account' : 'Invite the bot';
    // Even a host who has silenced the log needs the link.
    this.log.child({}, { level: 'info' }).info(`${invitation}: ${inviteLink(application)}`);
    if (forUsers) this.log.warn(NO_GUILD_INSTALL);
    this.deliveryCheck.check(application);
    const { changed, commandIds } = await registerCommands(
      rest,
      application,
      this.app,
      this.commands,
      guildId,
    );
    if (changed) this.log.info('Registered the commands');
    await withdrawMovedCommands(rest, application, this.app, guildId);
    return commandIds;
  }

  private listenByHttp(publicKey: string): void {
    const { app, deadlines, deliveryCheck, dispatcher } = this;
    const { rest } = this.gateway;
    const membership = (this.membership = new InferredMembership(app, rest));
    const receive = async (payload: APIInteraction, responder: Responder): Promise<void> => {
      await Promise.all([
        dispatcher.receive(payload, responder),
        this.logFailure(membership.recordInteraction(payload)),
      ]);
    };
    const options = {
      publicKey,
      rest,
      log: this.log,
      clock: app.clock,
      deadlines,
      deliveryCheck,
      receive,
    };
    this.httpHandlers.set('POST /interactions', createInteractionsHandler(options));
  }

  private async listenByGateway(): Promise<void> {
    const { app, gateway, log, dispatcher } = this;
    watchMembership(gateway, app, log);
    gateway.on(GatewayDispatchEvents.InteractionCreate, (payload: APIInteraction) => {
      if (this.stopping.signal.aborted) return;
      const deadline = this.deadlines.start(payload.id);
      void dispatcher.receive(payload, new RestResponder(gateway.rest, payload, log, deadline));
    });
    await gateway.open();
  }

  private async repeatHousekeeping(): Promise<void> {
    const housekeeper = new Housekeeper(this.app);
    for (;;) {
      // The minute counts from the start of the work, so that no deletion waits longer for a scrub.
      const minute = sleep(MINUTE, this.stopping.signal);
      await this.logFailure(housekeeper.runIfDue());
      if (!(await minute)) return;
      if (this.membership) void this.logFailure(this.membership.syncGuildsIfDue());
    }
  }

  private async repeatDeliveryCheck(): Promise<void> {
    while (await sleep(MINUTE, this.stopping.signal)) {
      await this.deliveryCheck.checkIfDue().catch((error: unknown) => {
        this.log.debug({ err: error }, "Could not read the application's settings");
      });
    }
  }

  private logFailure(work: Promise<void>): Promise<void> {
    return work.catch((error: unknown) => {
      this.log.error({ err: error }, 'Housekeeping failed');
    });
  }
}
