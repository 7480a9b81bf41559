import { GatewayCloseCodes as Close, GatewayIntentBits, GatewayOpcodes as Op } from 'discord.js';
import type { WebSocket } from 'ws';
import { z } from 'zod';
import type { World } from './state/world.js';

const HEARTBEAT_MS = 41_250;
const PRIVILEGED =
  GatewayIntentBits.GuildMembers |
  GatewayIntentBits.GuildPresences |
  GatewayIntentBits.MessageContent;
/** Closing with one of these ends a session; after any other it can be resumed. */
const FINAL_CLOSES = [1000, 1001];

const frame = z.object({ op: z.int(), d: z.unknown().optional() });
const identify = z.object({
  token: z.string(),
  intents: z.int().min(0),
  shard: z.tuple([z.int(), z.int()]).default([0, 1]),
});
const resume = z.object({ token: z.string(), session_id: z.string(), seq: z.int() });

interface Session {
  readonly id: string;
  readonly intents: number;
  readonly shard: readonly [id: number, count: number];
  /** These are the dispatches so far, kept for replay. The one at index n has sequence number n + 1. */
  readonly sent: string[];
  socket: WebSocket;
}

/** DMs, which have no guild, are on the first shard. */
function isOnShard([id, count]: Session['shard'], guildId = '0'): boolean {
  return Number((BigInt(guildId) >> 22n) % BigInt(count)) === id;
}

/** Stands in for Discord's gateway. Every session gets the events of its shard. */
export class Gateway {
  readonly identifies: { readonly intents: number }[] = [];
  resumes = 0;
  connections = 0;
  /** This many of the next connections are closed before their hello. */
  dropsConnections = 0;
  /** This many logins count as made today, before the loopback Discord started. */
  earlierLogins = 0;
  /** If set, every identify is answered with this close code. */
  refusesWith: number | undefined;
  readonly #sessions = new Set<Session>();

  constructor(private readonly world: World) {}

  get url(): string {
    return this.world.origin.replace('http', 'ws');
  }

  /** True if an event would reach a bot, now or when it resumes. */
  get hasSession(): boolean {
    return this.#sessions.size > 0;
  }

  get openSockets(): WebSocket[] {
    return [...this.#sessions]
      .map(({ socket }) => socket)
      .filter((socket) => socket.readyState === socket.OPEN);
  }

  accept(socket: WebSocket): void {
    socket.on('error', () => socket.terminate());
    this.connections++;
    if (this.dropsConnections > 0) {
      this.dropsConnections--;
      return socket.close(Close.UnknownError);
    }
    socket.on('message', (data) => {
      try {
        this.#receive(socket, frame.parse(JSON.parse(String(data))));
      } catch (error) {
        if (!(error instanceof SyntaxError || error instanceof z.ZodError)) throw error;
        socket.close(Close.DecodeError, 'Error while decoding payload.');
      }
    });
    socket.on('close', (code) => {
      const session = this.#sessionOn(socket);
      if (session && FINAL_CLOSES.includes(code)) this.#sessions.delete(session);
    });
    send(socket, Op.Hello, { heartbeat_interval: HEARTBEAT_MS });
  }

  dispatch(event: string, data: object): void {
    for (const session of this.#sessionsFor(event, data)) deliver(session, event, data);
  }

  dispatchToGuildsIntent(event: string, data: object): void {
    for (const session of this.#sessionsFor(event, data)) {
      if (session.intents & GatewayIntentBits.Guilds) deliver(session, event, data);
    }
  }

  /** Closes every connection with a code, by default one that invites a resume. */
  interrupt(code: number = Close.UnknownError): void {
    for (const socket of this.openSockets) socket.close(code);
  }

  #sessionsFor(event: string, { id, guild_id }: { id?: string; guild_id?: string }): Session[] {
    const guildId = guild_id ?? (event.startsWith('GUILD_') ? id : undefined);
    return [...this.#sessions].filter(({ shard }) => isOnShard(shard, guildId));
  }

  #sessionOn(socket: WebSocket): Session | undefined {
    return [...this.#sessions].find((session) => session.socket === socket);
  }

  #receive(socket: WebSocket, { op, d }: z.infer<typeof frame>): void {
    const known = this.#sessionOn(socket);
    if (op === Op.Heartbeat) send(socket, Op.HeartbeatAck, null);
    else if (op === Op.Identify || op === Op.Resume) {
      if (known) socket.close(Close.AlreadyAuthenticated, 'Already authenticated.');
      else if (op === Op.Identify) this.#identify(socket, identify.parse(d));
      else this.#resume(socket, resume.parse(d));
    } else if (!known) socket.close(Close.NotAuthenticated, 'Not authenticated.');
    else if (op !== Op.PresenceUpdate) socket.close(Close.UnknownOpcode, 'Unknown opcode.');
  }

  #authenticate(socket: WebSocket, token: string): boolean {
    const valid = token.replace(/^Bot /, '') === this.world.token;
    if (!valid) socket.close(Close.AuthenticationFailed, 'Authentication failed.');
    return valid;
  }

  #identify(socket: WebSocket, { token, intents, shard }: z.infer<typeof identify>): void {
    const { world } = this;
    this.identifies.push({ intents });
    if (!this.#authenticate(socket, token)) return;
    if (this.refusesWith) return socket.close(this.refusesWith);
    if (intents & PRIVILEGED) return socket.close(Close.DisallowedIntents, 'Disallowed intent(s).');

    // A bot that identifies afresh has given up whatever session it lost.
    for (const old of this.#sessions) {
      if (old.socket.readyState !== old.socket.OPEN) this.#sessions.delete(old);
    }
    const session: Session = { id: world.nextId(), intents, shard, sent: [], socket };
    this.#sessions.add(session);
    const guilds = [...world.guilds.values()].filter(
      ({ id, botJoined }) => botJoined && isOnShard(shard, id),
    );
    deliver(session, 'READY', {
      v: 10,
      user: world.bot,
      application: { id: world.applicationId, flags: 0 },
      guilds: guilds.map(({ id }) => ({ id, unavailable: true })),
      session_id: session.id,
      resume_gateway_url: this.url,
      shard,
    });
    if (!(intents & GatewayIntentBits.Guilds)) return;
    // Discord may send nothing for a server that is down, so a client cannot wait for every one.
    for (const guild of guilds) {
      if (guild.available) deliver(session, 'GUILD_CREATE', guild.toJSON());
    }
  }

  #resume(socket: WebSocket, { token, session_id, seq }: z.infer<typeof resume>): void {
    if (!this.#authenticate(socket, token)) return;
    const session = [...this.#sessions].find(({ id }) => id === session_id);
    if (!session) return send(socket, Op.InvalidSession, false);
    if (seq > session.sent.length) return socket.close(Close.InvalidSeq, 'Invalid seq.');

    session.socket.terminate();
    session.socket = socket;
    this.resumes++;
    for (const missed of session.sent.slice(seq)) socket.send(missed);
    deliver(session, 'RESUMED', {});
  }
}

function send(socket: WebSocket, op: Op, d: unknown): void {
  socket.send(JSON.stringify({ op, d, s: null, t: null }));
}

function deliver({ socket, sent }: Session, t: string, d: object): void {
  const payload = JSON.stringify({ op: Op.Dispatch, t, s: sent.length + 1, d });
  sent.push(payload);
  if (socket.readyState === socket.OPEN) socket.send(payload);
}
