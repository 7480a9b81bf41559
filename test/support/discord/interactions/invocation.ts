// Turns a typed command into the `data` of an interaction, as Discord's own client does.
import { extname } from 'node:path';
import { InteractionContextType as Context } from 'discord.js';
import type { Attachment } from '../rest/cdn.js';
import type { Channel } from '../state/channel.js';
import { Install, type RegisteredCommand } from '../state/command-registry.js';
import { DEFAULT_MEMBER_PERMISSIONS, effectivePermissions } from '../state/permissions.js';
import type { World } from '../state/world.js';
import {
  fitsType,
  isBranch,
  MAX_STRING_LENGTH,
  type Option,
  OptionType,
} from '../validation/command-schema.js';
import { countCodePoints } from '../validation/rules.js';

/** A user, channel or role is given by its id, or as anything that has that id. */
export type OptionValue = string | number | boolean | Attachment | { readonly id: string };
export type OptionValues = Readonly<Record<string, OptionValue | undefined>>;

export function findContext({ guild, isBotDm }: Channel): Context {
  if (guild) return Context.Guild;
  return isBotDm ? Context.BotDM : Context.PrivateChannel;
}

export class Invocation {
  readonly command: RegisteredCommand;
  readonly #branches: Option[] = [];
  readonly #declared: readonly Option[];
  readonly #resolved: Record<string, Record<string, object>> = {};

  constructor(
    private readonly world: World,
    private readonly channel: Channel,
    private readonly path: string,
  ) {
    const [name, ...rest] = path.replace(/^\//, '').split(' ');
    const named = world.commands.all.filter(
      (command) => command.name === name && command.type === 1,
    );
    if (named.length === 0) this.#fail('is not registered');
    this.command = named.find((one) => this.#offered(one)) ?? this.#fail('is not offered here');

    let options = this.command.options ?? [];
    for (const word of rest) {
      const branch = options.find((option) => option.name === word && isBranch(option));
      if (!branch) this.#fail('is not registered');
      this.#branches.push(branch);
      options = branch.options ?? [];
    }
    if (options.some(isBranch)) this.#fail('needs a subcommand');
    this.#declared = options;
  }

  option(name: string): Option {
    return this.#declared.find((one) => one.name === name) ?? this.#fail(`has no option ${name}`);
  }

  submitted(values: OptionValues): object {
    for (const { name, required } of this.#declared) {
      if (required && values[name] === undefined) this.#fail(`needs the option ${name}`);
    }
    return this.#data(this.#given(values));
  }

  /** What is typed so far goes as a string, whatever the option's type. */
  typing({ name, type, autocomplete }: Option, value: string, others: OptionValues): object {
    if (!autocomplete) this.#fail(`does not complete ${name}`);
    return this.#data([...this.#given(others), { type, name, value, focused: true }]);
  }

  /** Member permissions are not checked, as a guild can override a command's default. */
  #offered({ guild_id, contexts, integration_types, dm_permission }: RegisteredCommand): boolean {
    const { channel, world } = this;
    if (guild_id) return guild_id === channel.guild?.id && channel.botPresent;
    if (contexts ? !contexts.includes(findContext(channel)) : !channel.guild && !dm_permission) {
      return false;
    }
    return (integration_types ?? []).some((install) =>
      install === Install.User ? world.userInstall : channel.botPresent,
    );
  }

  #data(leaves: object[]): object {
    const { id, name, type, guild_id } = this.command;
    const options = this.#branches.reduceRight<object[]>(
      (inner, branch) => [{ type: branch.type, name: branch.name, options: inner }],
      leaves,
    );
    return {
      id,
      name,
      type,
      guild_id,
      ...(options.length > 0 && { options }),
      ...(Object.keys(this.#resolved).length > 0 && { resolved: this.#resolved }),
    };
  }

  #given(values: OptionValues): object[] {
    return Object.entries(values).flatMap(([name, given]) => {
      if (given === undefined) return [];
      const option = this.option(name);
      const value =
        this.#encode(option, given) ??
        this.#fail(`does not take ${typeof given === 'object' ? given.id : given} for ${name}`);
      return [{ type: option.type, name, value }];
    });
  }

  /** Returns undefined for a value that the option's declaration does not allow. */
  #encode(option: Option, value: OptionValue): OptionValue | undefined {
    switch (option.type) {
      case OptionType.Boolean:
        return typeof value === 'boolean' ? value : undefined;
      case OptionType.String:
      case OptionType.Integer:
      case OptionType.Number:
        return fitsType(option.type, value) && withinLimits(option, value) ? value : undefined;
      case OptionType.Attachment:
        return typeof value === 'object' && 'filename' in value && takesFile(option, value)
          ? this.#resolve('attachments', value.id, value)
          : undefined;
      default:
        if (typeof value === 'object') return this.#mention(option, value.id);
        return typeof value === 'string' ? this.#mention(option, value) : undefined;
    }
  }

  #mention({ type, channel_types }: Option, id: string): string | undefined {
    const { guild } = this.channel;
    const permissions = String(DEFAULT_MEMBER_PERMISSIONS);
    if (type === OptionType.Channel) {
      const channel = this.world.channels.get(id);
      if (!channel || channel.guild !== guild) return undefined;
      if (channel_types && !channel_types.includes(channel.type)) return undefined;
      const app_permissions = String(effectivePermissions(channel.botPermissions));
      return this.#resolve('channels', id, { ...channel.toJSON(), permissions, app_permissions });
    }
    const person = this.world.personById(id);
    if (person && type !== OptionType.Role) {
      if (guild) this.#resolve('members', id, { ...guild.memberJSON(id), permissions });
      return this.#resolve('users', id, person);
    }
    if (person || type === OptionType.User || !guild || !/^\d+$/.test(id)) return undefined;
    return this.#resolve('roles', id, guild.roleJSON(id));
  }

  #resolve(kind: string, id: string, entity: object): string {
    (this.#resolved[kind] ??= {})[id] = entity;
    return id;
  }

  #fail(problem: string): never {
    throw new Error(`/${this.path} ${problem}.`);
  }
}

function withinLimits(option: Option, value: OptionValue): boolean {
  if (option.choices) return option.choices.some((choice) => choice.value === value);
  if (typeof value === 'string') {
    const length = countCodePoints(value);
    return length >= (option.min_length || 1) && length <= (option.max_length ?? MAX_STRING_LENGTH);
  }
  const number = Number(value);
  return number >= (option.min_value ?? -Infinity) && number <= (option.max_value ?? Infinity);
}

/** Only extensions are checked; a category such as `image` lets anything through. */
function takesFile({ file_types }: Option, { filename }: Attachment): boolean {
  const extension = extname(filename).toLowerCase();
  return file_types?.some((one) => !one.startsWith('.') || one.toLowerCase() === extension) ?? true;
}
