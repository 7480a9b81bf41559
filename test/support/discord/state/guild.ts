import { PermissionFlagsBits as Can, ChannelType } from 'discord.js';
import { Channel } from './channel.js';
import { allows, DEFAULT_BOT_PERMISSIONS, DEFAULT_MEMBER_PERMISSIONS } from './permissions.js';
import type { World } from './world.js';

interface Role {
  name: string;
  mentionable: boolean;
  permissions: bigint;
  position: number;
  managed: boolean;
}

const PLAIN_ROLE: Role = {
  name: 'role',
  mentionable: true,
  permissions: 0n,
  position: 1,
  managed: false,
};
const BOT_ROLE_POSITION = 5;

export class Guild {
  readonly id: string;
  /** The keys are user ids. */
  readonly nicks = new Map<string, string | null>();
  /** The hashes of the avatars that members use in this server alone. */
  readonly avatars = new Map<string, string>();
  /** The ids of each member's roles. The keys are user ids, and someone who has left has none. */
  readonly members = new Map<string, Set<string>>();
  /** The role that Discord makes for the bot, with the permissions of its invite link. */
  readonly botRoleId: string;
  /** The server requires two-factor authentication of moderators, and the bot's owner has none. */
  demandsTwoFactor = false;
  /** The server has installed the app's commands, though it may not have the bot. */
  hasCommands = false;
  readonly #createdAt: string;
  readonly #roles = new Map<string, Role>();
  #botJoined = false;
  #available = true;

  constructor(private readonly world: World) {
    this.id = world.nextId();
    this.#createdAt = world.timestamp();
    const everyone = { name: '@everyone', mentionable: false, position: 0 };
    this.#roles.set(this.id, {
      ...PLAIN_ROLE,
      ...everyone,
      permissions: DEFAULT_MEMBER_PERMISSIONS,
    });
    const botRole = { permissions: DEFAULT_BOT_PERMISSIONS, position: BOT_ROLE_POSITION };
    this.botRoleId = this.addRole(world.bot.username, { ...botRole, managed: true });
    this.members.set(world.bot.id, new Set([this.botRoleId]));
    world.guilds.set(this.id, this);
  }

  get botJoined(): boolean {
    return this.#botJoined;
  }

  get available(): boolean {
    return this.#available;
  }

  addVoiceChannel(name = 'voice'): Channel {
    return this.addChannel(name, ChannelType.GuildVoice);
  }

  addChannel(name = 'general', type = ChannelType.GuildText): Channel {
    const channel = new Channel(this.world, type, name, this);
    this.tellBot('CHANNEL_CREATE', channel.toJSON());
    return channel;
  }

  /** Returns the role's id. */
  addRole(name = 'role', fields: Partial<Role> = {}): string {
    const id = this.world.nextId();
    this.#roles.set(id, { ...PLAIN_ROLE, name, ...fields });
    this.tellBot('GUILD_ROLE_CREATE', { guild_id: this.id, role: this.roleJSON(id) });
    return id;
  }

  findRole(id: string): Readonly<Role> | undefined {
    return this.#roles.get(id);
  }

  editRole(id: string, fields: Partial<Role>): void {
    this.#roles.set(id, { ...PLAIN_ROLE, ...this.#roles.get(id), ...fields });
    this.tellBot('GUILD_ROLE_UPDATE', { guild_id: this.id, role: this.roleJSON(id) });
  }

  deleteRole(id: string): void {
    this.#roles.delete(id);
    for (const held of this.members.values()) held.delete(id);
    this.tellBot('GUILD_ROLE_DELETE', { guild_id: this.id, role_id: id });
  }

  /** The names of the members who have this role, sorted. */
  holders(roleId: string): string[] {
    const ids = [...this.members].filter(([, held]) => held.has(roleId)).map(([id]) => id);
    return ids.map((id) => this.world.personById(id)?.username ?? id).sort();
  }

  /** It takes Manage Roles, and a higher role. Of two at one position, the older is higher. */
  botCanAssign(roleId: string): boolean {
    const held = [...(this.members.get(this.world.bot.id) ?? [])].map((id) => this.roleJSON(id));
    const granted = [this.roleJSON(this.id), ...held].reduce(
      (all, { permissions }) => all | BigInt(permissions),
      0n,
    );
    const role = this.roleJSON(roleId);
    const isAbove = ({ id, position }: typeof role) =>
      position === role.position ? BigInt(id) < BigInt(roleId) : position > role.position;
    const isAssignable = !role.managed && roleId !== this.id;
    return isAssignable && allows(granted, Can.ManageRoles) && held.some(isAbove);
  }

  /** This also ends an outage of the guild. */
  addBot(): void {
    this.#botJoined = true;
    this.#available = true;
    this.tellBot('GUILD_CREATE', this.toJSON());
  }

  removeBot(): void {
    if (this.#botJoined) this.world.gateway.dispatchToGuildsIntent('GUILD_DELETE', { id: this.id });
    this.#botJoined = false;
  }

  outage(): void {
    this.tellBot('GUILD_DELETE', { id: this.id, unavailable: true });
    this.#available = false;
  }

  tellBot(event: string, data: object): void {
    if (this.#botJoined && this.#available) this.world.gateway.dispatchToGuildsIntent(event, data);
  }

  roleJSON(id: string) {
    const { permissions, ...role } = this.#roles.get(id) ?? PLAIN_ROLE;
    return {
      id,
      ...role,
      permissions: String(permissions),
      color: 0,
      colors: { primary_color: 0, secondary_color: null, tertiary_color: null },
      hoist: false,
      flags: 0,
    };
  }

  memberJSON(userId: string, roles: readonly string[] = [...(this.members.get(userId) ?? [])]) {
    const nick = this.nicks.get(userId) ?? null;
    const avatar = this.avatars.get(userId) ?? null;
    return { roles, nick, avatar, joined_at: this.#createdAt, deaf: false, mute: false, flags: 0 };
  }

  toJSON() {
    const all = [...this.world.channels.values()].filter(({ guild }) => guild === this);
    return {
      id: this.id,
      name: 'Loopback',
      icon: null,
      owner_id: this.world.person('owner').id,
      mfa_level: Number(this.demandsTwoFactor),
      preferred_locale: 'en-US',
      joined_at: this.#createdAt,
      unavailable: false,
      large: false,
      member_count: 2,
      features: [],
      emojis: [],
      stickers: [],
      roles: [...this.#roles.keys()].map((id) => this.roleJSON(id)),
      members: [{ ...this.memberJSON(this.world.bot.id), user: this.world.bot }],
      channels: all.filter(({ parent }) => !parent).map((channel) => channel.toJSON()),
      threads: all.filter(({ parent }) => parent).map((thread) => thread.toJSON()),
    };
  }
}
