import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ChannelType } from 'discord.js';
import { WebSocketServer } from 'ws';
import { User, type UserOptions } from './interactions/user.js';
import { applicationRoutes } from './rest/application-routes.js';
import type { Attachment } from './rest/cdn.js';
import { channelRoutes } from './rest/channel-routes.js';
import { interactionRoutes } from './rest/interaction-routes.js';
import { memberRoutes } from './rest/member-routes.js';
import { GlobalRateLimit } from './rest/rate-limit.js';
import { type RefusalRecord, type RequestRecord, Rest } from './rest/rest.js';
import { Channel } from './state/channel.js';
import type { RegisteredCommand } from './state/command-registry.js';
import { Guild } from './state/guild.js';
import { World } from './state/world.js';
import { ENTRY_POINT } from './validation/command-schema.js';
import { answersPing, type Truthy, until } from './waiting.js';

export { NONCE_WINDOW_MS } from './rest/channel-routes.js';
export { FIRST_RESPONSE_MS, TOKEN_LIFETIME_MS } from './interactions/interaction.js';
export type { Message } from './state/message.js';
export { DEFAULT_BOT_PERMISSIONS } from './state/permissions.js';
export { asMessage } from './interactions/reply.js';
export type { ChoicesReply, MessageReply, ModalReply, Reply } from './interactions/reply.js';
export type { Attachment, Channel, Guild, User };

const HOST = '127.0.0.1';
const DEFAULT_TIMEOUT_MS = 20_000;

export interface LoopbackOptions {
  /** Deadlines, nonces, ids and timestamps follow this clock. */
  readonly now?: () => number;
  /** A wait fails after this much real time, so that a test cannot hang. */
  readonly timeoutMs?: number;
  /** The global rate limit is 50 requests a second, unless this sets another. */
  readonly requestsPerSecond?: number;
}

/** A stand-in for Discord's REST API, gateway and CDN, on one loopback port. */
export class LoopbackDiscord {
  /** Pass this as discord.js's `rest: { api }`, which adds the version. */
  readonly apiUrl: string;
  readonly cdnUrl: string;
  readonly token: string;
  readonly applicationId: string;
  readonly requests: readonly RequestRecord[];
  /** Lists every request that was answered with a 4xx. */
  readonly refusals: readonly RefusalRecord[];
  readonly identifies: readonly { readonly intents: number }[];
  readonly #server: Server;
  readonly #sockets: WebSocketServer;
  readonly #world: World;

  static async start(options: LoopbackOptions = {}): Promise<LoopbackDiscord> {
    // Closing an idle connection would race with a client that is about to reuse it.
    const server = createServer({ keepAliveTimeout: 0 }).listen(0, HOST);
    await once(server, 'listening');
    return new LoopbackDiscord(server, options);
  }

  private constructor(server: Server, options: LoopbackOptions) {
    const { now = Date.now, timeoutMs = DEFAULT_TIMEOUT_MS, requestsPerSecond } = options;
    const origin = `http://${HOST}:${(server.address() as AddressInfo).port}`;
    const world = new World(origin, now, timeoutMs);
    const routes = [interactionRoutes, channelRoutes, memberRoutes, applicationRoutes].flatMap(
      (of) => of(world),
    );
    const rest = new Rest(world, routes, new GlobalRateLimit(requestsPerSecond));

    this.#world = world;
    this.#server = server.on('request', (request, response) => void rest.serve(request, response));
    this.#sockets = new WebSocketServer({ server });
    this.#sockets.on('connection', (socket) => world.gateway.accept(socket));
    this.apiUrl = `${origin}/api`;
    this.cdnUrl = origin;
    this.token = world.token;
    this.applicationId = world.applicationId;
    this.requests = rest.requests;
    this.refusals = rest.refusals;
    this.identifies = world.gateway.identifies;
  }

  /** Lists the global commands and those of every guild. A guild's commands have a `guild_id`. */
  get commands(): readonly RegisteredCommand[] {
    return this.#world.commands.all;
  }

  get resumes(): number {
    return this.#world.gateway.resumes;
  }

  /** Sets whether a user may install the application. */
  get userInstall(): boolean {
    return this.#world.userInstall;
  }

  set userInstall(allowed: boolean) {
    this.#world.userInstall = allowed;
  }

  /** Sets whether a server may install the application. */
  set guildInstall(allowed: boolean) {
    this.#world.guildInstall = allowed;
  }

  /** Refuses every card that has a component of this type, though it breaks no documented rule. */
  refuseCardsWith(type: number): void {
    this.#world.refusesCard = (components) => components.some((one) => one.type === type);
  }

  /** Adds the entry-point command that Discord makes when Activities are switched on. */
  enableActivities(name = 'launch'): void {
    const { commands } = this.#world;
    const entryPoint = {
      type: ENTRY_POINT,
      name,
      description: 'Launch',
      description_localizations: { fr: 'Lancer' },
      handler: 2,
    };
    commands.replace(undefined, [...commands.in(undefined), entryPoint]);
  }

  /** In a guild without the bot, members can use the app only through a user install. */
  addGuild({ botJoined = true } = {}): Guild {
    const guild = new Guild(this.#world);
    if (botJoined) guild.addBot();
    return guild;
  }

  /** A DM without the bot is a chat among people who use the app through a user install. */
  addDm(other: 'bot' | 'friend' | 'group' = 'bot'): Channel {
    const type = other === 'group' ? ChannelType.GroupDM : ChannelType.DM;
    return Object.assign(new Channel(this.#world, type, 'dm'), { isBotDm: other === 'bot' });
  }

  dmWith(name: string): Channel {
    return this.#world.dmWith(this.#world.person(name));
  }

  user(name: string, channel: Channel, options: UserOptions = {}): User {
    return new User(this.#world, name, channel, options);
  }

  /** Puts a file on the CDN, and returns the value to give to an attachment option. */
  upload(filename: string, bytes: Uint8Array | string): Attachment {
    return this.#world.cdn.store(filename, Buffer.from(bytes), true);
  }

  redeliver(): void {
    const { gateway, lastInteractionEvent } = this.#world;
    if (!lastInteractionEvent) throw new Error('There has been no interaction to redeliver.');
    gateway.dispatch('INTERACTION_CREATE', lastInteractionEvent);
  }

  /** Closes the gateway connection. Events wait for the bot to resume. */
  interrupt(code?: number): void {
    this.#world.gateway.interrupt(code);
  }

  get gateway(): Pick<
    World['gateway'],
    'earlierLogins' | 'refusesWith' | 'connections' | 'dropsConnections'
  > {
    return this.#world.gateway;
  }

  get endpoint(): World['endpoint'] {
    return this.#world.endpoint;
  }

  get faults(): World['faults'] {
    return this.#world.faults;
  }

  until<T>(predicate: () => T | Promise<T>): Promise<Truthy<T>> {
    return until(predicate, this.#world.timeoutMs, String(predicate));
  }

  /** Resolves once a live bot has a gateway session, and has been sent its guilds. */
  async connected(): Promise<void> {
    const { gateway, timeoutMs } = this.#world;
    const ready = () => {
      const newest = gateway.openSockets.at(-1);
      return newest ? answersPing(newest, timeoutMs) : false;
    };
    await until(ready, timeoutMs, 'a bot to connect');
  }

  /** Stop the bot first, or it will keep trying to reconnect. */
  async close(): Promise<void> {
    this.#world.closed = true;
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#sockets.close();
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }
}
