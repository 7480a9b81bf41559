import {
  type APIGatewayBotInfo,
  Client,
  Events,
  GatewayCloseCodes,
  type GatewayDispatchEvents,
  GatewayIntentBits,
  type IIdentifyThrottler,
  Options,
  type REST,
  RESTEvents,
} from 'discord.js';
import type { Logger } from 'pino';
import { SECOND } from '../../engine/time/calendar.js';
import { loginThrottler, waitForLogins } from './logins.js';
import { rateLimitPolicy } from './rate-limits.js';
import { BackOffStrategy } from './reconnects.js';

interface GatewayOptions {
  readonly token: string;
  /** The URL has no version, such as /v10, at its end. */
  readonly apiUrl: string;
  /** By default there are as many shards as Discord recommends, all in this process. */
  readonly shardCount?: number | undefined;
  readonly shardIds?: readonly number[] | undefined;
}

/** Handlers read raw payloads, so these caches are off. discord.js needs its other caches. */
const NO_CACHES = Options.cacheWithLimits({
  MessageManager: 0,
  UserManager: 0,
  GuildMemberManager: 0,
  ThreadMemberManager: 0,
  GuildEmojiManager: 0,
  GuildStickerManager: 0,
  GuildScheduledEventManager: 0,
  PresenceManager: 0,
  VoiceStateManager: 0,
  StageInstanceManager: 0,
});

/** Wraps the discord.js client. `rest` works at once, and events arrive after `open`. */
export class Gateway {
  private readonly client: Client;
  private readonly shardsDown = new Set<number>();
  private readonly closing = new AbortController();
  private opened = false;

  /** Resolves with the close code if Discord ends the connection for good. */
  readonly fatalClose: Promise<number>;

  constructor(
    private readonly options: GatewayOptions,
    private readonly log: Logger,
  ) {
    const { apiUrl, token, shardCount, shardIds } = options;
    this.client = new Client({
      intents: [GatewayIntentBits.Guilds],
      rest: { api: apiUrl, rejectOnRateLimit: rateLimitPolicy(log) },
      ws: {
        buildIdentifyThrottler: (manager) => this.createLoginThrottler(manager),
        buildStrategy: (manager) => new BackOffStrategy(manager, this.closing.signal, log),
      },
      makeCache: NO_CACHES,
      waitGuildTimeout: SECOND,
      ...(shardCount ? { shardCount, ...(shardIds && { shards: shardIds }) } : { shards: 'auto' }),
    });
    this.client.rest.setToken(token);
    this.client.on(Events.Error, (error) => {
      log.error({ err: error }, 'The Discord client failed');
    });
    this.watchShards();
    this.fatalClose = new Promise((resolve) => {
      this.client.once(Events.ShardDisconnect, ({ code }: { code: number }) => {
        resolve(code);
      });
      // With no socket open, a 401 is the only sign that the token has been reset.
      this.rest.on(RESTEvents.Response, ({ data }, { status }) => {
        if (status === 401 && data.auth !== false) resolve(GatewayCloseCodes.AuthenticationFailed);
      });
    });
  }

  get rest(): REST {
    return this.client.rest;
  }

  /** True while every shard is connected. discord.js's `isReady` stays true through an outage. */
  get isUp(): boolean {
    return this.opened && this.shardsDown.size === 0;
  }

  /** True if the bot is a member of that server, even one that has an outage. */
  isInGuild(guildId: string): boolean {
    return this.client.guilds.cache.has(guildId);
  }

  /** Returns a server's roles, or undefined if the gateway is not keeping them up to date. */
  cachedRoles(guildId: string): { id: string; mentionable: boolean }[] | undefined {
    const guild = this.isUp ? this.client.guilds.cache.get(guildId) : undefined;
    return guild?.available ? [...guild.roles.cache.values()] : undefined;
  }

  /** Listens to a raw event. Unlike discord.js's own, these do not wait for unavailable servers. */
  on(event: GatewayDispatchEvents, listener: (data: never) => void): void {
    this.client.ws.on(event, listener as (data: unknown) => void);
  }

  async open(): Promise<void> {
    const { token, shardIds, shardCount } = this.options;
    await waitForLogins(this.rest, this.log, shardIds?.length ?? shardCount);
    const slowWarning = setInterval(() => {
      this.log.warn(
        "Still connecting to Discord's gateway. Check that this machine can open WebSockets to it",
      );
    }, 15 * SECOND);
    await this.client.login(token).finally(() => {
      clearInterval(slowWarning);
    });
    this.opened = true;
  }

  async close(): Promise<void> {
    this.opened = false;
    this.closing.abort();
    await this.client.destroy();
  }

  /** A reconnect that cannot resume uses up a login, so it waits for one just as a start does. */
  private async createLoginThrottler(manager: {
    fetchGatewayInformation(): Promise<APIGatewayBotInfo>;
  }): Promise<IIdentifyThrottler> {
    const { max_concurrency } = (await manager.fetchGatewayInformation()).session_start_limit;
    return loginThrottler(max_concurrency, async () => {
      if (this.opened) await waitForLogins(this.rest, this.log, 1).catch(() => undefined);
    });
  }

  /** Logs one line when a shard drops and one when it is back, however many attempts that takes. */
  private watchShards(): void {
    const onReconnected = (shard: number): void => {
      if (this.shardsDown.delete(shard)) this.log.info({ shard }, 'Reconnected to Discord');
    };
    this.client.on(Events.ShardResume, onReconnected).on(Events.ShardReady, onReconnected);
    this.client.on(Events.ShardReconnecting, (shard) => {
      if (this.opened && !this.shardsDown.has(shard))
        this.log.warn({ shard }, 'Lost Discord; reconnecting');
      this.shardsDown.add(shard);
    });
  }
}
