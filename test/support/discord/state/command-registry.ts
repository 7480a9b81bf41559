import { isDeepStrictEqual } from 'node:util';
import { parseOrRefuse, Refusal } from '../rest/refusal.js';
import {
  type Command,
  commandList,
  ENTRY_POINT,
  type Option,
} from '../validation/command-schema.js';
import type { World } from './world.js';

export const Install = { Guild: 0, User: 1 } as const;

export interface RegisteredCommand extends Command {
  readonly id: string;
  readonly application_id: string;
  readonly version: string;
  readonly guild_id?: string;
}

export class CommandRegistry {
  #all: RegisteredCommand[] = [];

  constructor(private readonly world: World) {}

  get all(): readonly RegisteredCommand[] {
    return this.#all;
  }

  /** Lists a guild's commands, or the global ones. */
  in(guildId: string | undefined): RegisteredCommand[] {
    return this.#all.filter(({ guild_id }) => guild_id === guildId);
  }

  /** A command keeps its id while it keeps its name, and its version while it is unchanged. */
  replace(guildId: string | undefined, json: unknown): RegisteredCommand[] {
    const { world } = this;
    const given = parseOrRefuse(commandList(guildId ? 'guild' : 'global'), json);
    const commands = withoutSameTranslations(given);
    const forUsers = commands.some((one) => one.integration_types?.includes(Install.User));
    if (forUsers && !world.userInstall) {
      throw new Refusal('invalidBody', 'integration_types: the app does not allow user install');
    }
    const forGuilds = commands.some((one) => one.integration_types?.includes(Install.Guild));
    if (forGuilds && !world.guildInstall) {
      throw new Refusal('invalidBody', 'integration_types: the app does not allow guild install');
    }
    const before = this.in(guildId);
    if (before.some(isEntryPoint) && !commands.some(isEntryPoint)) {
      throw new Refusal('entryPointRemoved');
    }
    const after = commands.map((command) => {
      const old = before.find(
        (one) => one.name === command.name && one.type === (command.type ?? 1),
      );
      const next = {
        ...this.#normalise(command, guildId),
        id: old?.id ?? world.nextId(),
        application_id: world.applicationId,
        version: world.nextId(),
      };
      return old && isDeepStrictEqual(old, { ...next, version: old.version }) ? old : next;
    });
    this.#all = [...this.#all.filter(({ guild_id }) => guild_id !== guildId), ...after];
    return after;
  }

  #normalise(command: Command, guildId: string | undefined): Command & { guild_id?: string } {
    const common = {
      type: command.type ?? 1,
      ...(command.handler && { handler: command.handler }),
      name: command.name,
      name_localizations: command.name_localizations ?? null,
      description: command.description,
      description_localizations: command.description_localizations ?? null,
      default_member_permissions: command.default_member_permissions?.toString() ?? null,
      nsfw: command.nsfw ?? false,
      ...(command.options?.length ? { options: command.options.map(withoutDefaults) } : {}),
    };
    if (guildId) return { ...common, guild_id: guildId };
    const installs = [
      ...(this.world.guildInstall ? [Install.Guild] : []),
      ...(this.world.userInstall ? [Install.User] : []),
    ];
    return {
      ...common,
      dm_permission: command.dm_permission ?? true,
      contexts: command.contexts ?? null,
      integration_types: command.integration_types ?? installs,
    };
  }
}

function isEntryPoint({ type }: Command): boolean {
  return type === ENTRY_POINT;
}

/** Discord ignores a translation that is the same as its field's default. */
function withoutSameTranslations(commands: Command[]): Command[] {
  const json = JSON.stringify(commands, function (this: Record<string, unknown>, key, value) {
    const field = /^(\w+)_localizations$/.exec(key)?.[1];
    if (!field || !value) return value as unknown;
    return Object.fromEntries(Object.entries(value).filter(([, text]) => text !== this[field]));
  });
  return JSON.parse(json) as Command[];
}

/** Discord gives back no option field that is false, null or an empty list. */
function withoutDefaults(option: Option): Option {
  const { type, name, description, ...rest } = option;
  const kept = Object.entries({ ...rest, options: option.options?.map(withoutDefaults) }).filter(
    ([, value]) => value != null && value !== false && !(Array.isArray(value) && !value.length),
  );
  return { type, name, description, ...Object.fromEntries(kept) };
}
