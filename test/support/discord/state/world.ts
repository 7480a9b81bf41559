import { ChannelType } from 'discord.js';
import { Gateway } from '../gateway.js';
import { Endpoint } from '../interactions/endpoint.js';
import type { Interaction } from '../interactions/interaction.js';
import { Cdn } from '../rest/cdn.js';
import { Faults } from '../rest/faults.js';
import { Channel } from './channel.js';
import { CommandRegistry } from './command-registry.js';
import type { Guild } from './guild.js';

const DISCORD_EPOCH = 1_420_070_400_000;
const APPLICATION_ID = '1100000000000000001';

export interface Account {
  readonly id: string;
  readonly username: string;
  readonly discriminator: string;
  global_name: string | null;
  avatar: string | null;
  readonly bot?: true;
}

/** Holds the loopback Discord's state, which is shared by its routes, its gateway and its users. */
export class World {
  readonly applicationId = APPLICATION_ID;
  /** The token is shaped like a real one, whose first part encodes the bot's id. */
  readonly token = [
    Buffer.from(APPLICATION_ID).toString('base64url'),
    'LOOPBK',
    'loopback-only-'.padEnd(38, 'x'),
  ].join('.');
  readonly bot: Account = { ...account(APPLICATION_ID, 'Wordz'), global_name: null, bot: true };
  readonly guilds = new Map<string, Guild>();
  readonly channels = new Map<string, Channel>();
  /** The keys are the interactions' tokens. */
  readonly interactions = new Map<string, Interaction>();
  readonly cdn: Cdn = new Cdn(this);
  readonly commands: CommandRegistry = new CommandRegistry(this);
  readonly gateway: Gateway = new Gateway(this);
  readonly faults = new Faults();
  readonly endpoint = new Endpoint(() => this.now());
  guildInstall = true;
  userInstall = true;
  closed = false;
  /** Given every component of a card, this says whether to refuse it though it breaks no rule. */
  refusesCard: ((components: readonly { type: number }[]) => boolean) | undefined;
  lastInteractionEvent: object | undefined;
  readonly #people = new Map<string, Account>();
  #lastId = 0n;

  constructor(
    readonly origin: string,
    readonly now: () => number,
    readonly timeoutMs: number,
  ) {}

  /** Makes a snowflake for the present time. Ids keep rising even when the clock stands still. */
  nextId(): string {
    const byClock = BigInt(Math.floor(this.now()) - DISCORD_EPOCH) << 22n;
    this.#lastId = byClock > this.#lastId ? byClock : this.#lastId + 1n;
    return String(this.#lastId);
  }

  timestamp(): string {
    return new Date(this.now()).toISOString();
  }

  /** One name is one person, in every channel. */
  person(name: string): Account {
    const person = this.#people.get(name) ?? account(this.nextId(), name);
    this.#people.set(name, person);
    return person;
  }

  /** A person has one DM with the bot, whichever of them opens it. */
  dmWith(person: Account): Channel {
    const known = [...this.channels.values()].find(
      ({ isBotDm, recipients }) => isBotDm && recipients.has(person),
    );
    const channel = known ?? new Channel(this, ChannelType.DM, 'dm');
    channel.isBotDm = true;
    channel.recipients.add(person);
    return channel;
  }

  personById(id: string): Account | undefined {
    return [this.bot, ...this.#people.values()].find((person) => person.id === id);
  }
}

function account(id: string, name: string): Account {
  return { id, username: name, discriminator: '0', global_name: name, avatar: null };
}
