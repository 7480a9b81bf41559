import {
  type APIGatewayBotInfo,
  Client,
  Events,
  type GatewayDispatchEvents,
  GatewayCloseCodes,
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

export interface Connection {
  readonly token: string;
  /** Without the version. */
  readonly apiUrl: string;
  /** By default, as many as Discord recommends, and all of them here. */
  readonly shardCount?: number | undefined;
  readonly shardIds?: readonly number[] | undefined;
}

/** Handlers read the raw payload, so nothing would ever read these. The others must not be limited. */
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

/** The discord.js client: its REST API at once, and its socket once it is opened. */
export class Gateway {
  private readonly client: Client;
  private readonly shardsDown = new Set<number>();
  private readonly closing = new AbortController();
  private opened = false;

  /** Resolves with the close code if Discord ends the connection for good. */
  readonly lost: Promise<number>;

  constructor(
    private readonly connection: Connection,
    private readonly log: Logger,
  ) {
    const { apiUrl, token, shardCount, shardIds } = connection;
    this.client = new Client({
      intents: [GatewayIntentBits.Guilds],
      rest: { api: apiUrl, rejectOnRateLimit: rateLimitPolicy(log) },
      ws: {
        buildIdentifyThrottler: (manager) => this.throttlerFor(manager),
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
    this.lost = new Promise((resolve) => {
      this.client.once(Events.ShardDisconnect, ({ code }: { code: number }) => {
        resolve(code);
      });
      // With no socket open, this is the only sign that the token has been reset.
      this.rest.on(RESTEvents.Response, ({ data }, { status }) => {
        if (status === 401 && data.auth !== false) resolve(GatewayCloseCodes.AuthenticationFailed);
      });
    });
  }

  get rest(): REST {
    return this.client.rest;
  }

  /** discord.js's own `isReady` stays true through an outage. */
  get isUp(): boolean {
    return this.opened && this.shardsDown.size === 0;
  }

  /** Undefined unless the socket keeps this server's roles up to date. */
  cachedRoles(guildId: string): { id: string; mentionable: boolean }[] | undefined {
    const guild = this.isUp ? this.client.guilds.cache.get(guildId) : undefined;
    return guild?.available ? [...guild.roles.cache.values()] : undefined;
  }

  /** Listens to one of Discord's events, raw. Those come at once, whatever servers are unavailable. */
  on(event: GatewayDispatchEvents, listener: (data: never) => void): void {
    this.client.ws.on(event, listener as (data: unknown) => void);
  }

  async open(): Promise<void> {
    const { token, shardIds, shardCount } = this.connection;
    await waitForLogins(this.rest, this.log, shardIds?.length ?? shardCount);
    const slow = setInterval(() => {
      this.log.warn(
        "Still connecting to Discord's gateway. Check that this machine can open WebSockets to it",
      );
    }, 15 * SECOND);
    await this.client.login(token).finally(() => {
      clearInterval(slow);
    });
    this.opened = true;
  }

  async close(): Promise<void> {
    this.opened = false;
    this.closing.abort();
    await this.client.destroy();
  }

  /** A session that cannot be resumed costs a login too, so a reconnect loop is slowed the same way. */
  private async throttlerFor(manager: {
    fetchGatewayInformation(): Promise<APIGatewayBotInfo>;
  }): Promise<IIdentifyThrottler> {
    const { max_concurrency } = (await manager.fetchGatewayInformation()).session_start_limit;
    return loginThrottler(max_concurrency, async () => {
      if (this.opened) await waitForLogins(this.rest, this.log, 1).catch(() => undefined);
    });
  }

  /** One line when a shard drops and one when it is back, however many attempts that takes. */
  private watchShards(): void {
    const back = (shard: number): void => {
      if (this.shardsDown.delete(shard)) this.log.info({ shard }, 'Reconnected to Discord');
    };
    this.client.on(Events.ShardResume, back).on(Events.ShardReady, back);
    this.client.on(Events.ShardReconnecting, (shard) => {
      if (this.opened && !this.shardsDown.has(shard))
        this.log.warn({ shard }, 'Lost Discord; reconnecting');
      this.shardsDown.add(shard);
    });
  }
}
