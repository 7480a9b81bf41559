import {
  type APIInteraction,
  Client,
  Events,
  GatewayDispatchEvents,
  GatewayIntentBits,
  Options,
  type REST,
} from 'discord.js';
import type { Logger } from 'pino';
import { decode } from './decode.js';
import type { DownloadRules } from './download.js';
import type { CommandIds } from './encode.js';
import { restResponder } from './responder.js';
import type { Router } from './router.js';

export interface Connection extends DownloadRules {
  readonly token: string;
  /** Without the version. */
  readonly apiUrl: string;
}

/** Feeds the router from Discord's gateway. */
export class Gateway {
  private readonly client: Client;
  private readonly inHand = new Set<Promise<void>>();
  private closing = false;
  private commandIds: CommandIds = new Map();

  /** Resolves with the close code if Discord ends the connection for good. */
  readonly lost: Promise<number>;

  constructor(
    private readonly connection: Connection,
    private readonly router: Router,
    private readonly log: Logger,
  ) {
    this.client = new Client({
      intents: [GatewayIntentBits.Guilds],
      rest: { api: connection.apiUrl },
      // Handlers read the raw payload, so nothing would ever read these caches.
      makeCache: Options.cacheWithLimits({
        MessageManager: 0,
        UserManager: 0,
        GuildMemberManager: 0,
      }),
    });
    this.client.rest.setToken(connection.token);
    this.client.on(Events.Error, (error) => {
      log.error({ err: error }, 'The Discord client failed');
    });
    this.logOutages();
    this.client.ws.on(GatewayDispatchEvents.InteractionCreate, (payload: APIInteraction) => {
      if (this.closing) return;
      const work = this.answer(payload).finally(() => this.inHand.delete(work));
      this.inHand.add(work);
    });
    this.lost = new Promise((resolve) => {
      this.client.once(Events.ShardDisconnect, ({ code }: { code: number }) => {
        resolve(code);
      });
    });
  }

  get rest(): REST {
    return this.client.rest;
  }

  /** Listens to one of Discord's events, raw. */
  on(event: GatewayDispatchEvents, listener: (data: never) => void): void {
    this.client.ws.on(event, listener as (data: unknown) => void);
  }

  async open(commandIds: CommandIds): Promise<void> {
    this.commandIds = commandIds;
    await this.client.login(this.connection.token);
  }

  /** Finishes the interactions in hand first. */
  async close(): Promise<void> {
    this.closing = true;
    await Promise.all(this.inHand);
    await this.client.destroy();
  }

  /** One line when a shard drops and one when it is back, however many attempts that takes. */
  private logOutages(): void {
    const down = new Set<number>();
    const back = (shard: number): void => {
      if (down.delete(shard)) this.log.info({ shard }, 'Reconnected to Discord');
    };
    this.client.on(Events.ShardResume, back).on(Events.ShardReady, back);
    this.client.on(Events.ShardReconnecting, (shard) => {
      if (!down.has(shard) && !this.closing) this.log.warn({ shard }, 'Lost Discord; reconnecting');
      down.add(shard);
    });
  }

  private async answer(payload: APIInteraction): Promise<void> {
    try {
      const request = decode(payload, this.connection);
      if (request)
        await this.router.handle(request, restResponder(this.rest, payload, this.commandIds));
    } catch (error) {
      // Only the message: discord.js's errors hold the URL, and with it the interaction's token.
      const reason = error instanceof Error ? error.message : String(error);
      this.log.warn({ reason }, 'An interaction could not be answered');
    }
  }
}
