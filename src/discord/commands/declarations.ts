// The commands as Discord's API wants them declared.
import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOption,
  ApplicationCommandOptionType as OptionType,
  ApplicationIntegrationType,
  InteractionContextType,
  PermissionFlagsBits,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import type { Command } from './command.js';
import type { Option } from './options.js';

export type Declared = RESTPostAPIChatInputApplicationCommandsJSONBody;

/** Where the commands go: to one server, or to the servers or users that install the app. */
export type Reach = 'one-server' | 'servers' | 'users' | 'servers-and-users';

function declareOption(name: string, option: Option): APIApplicationCommandBasicOption {
  const { description, required, shape } = option;
  const base = { name, description, required };
  switch (shape.type) {
    case 'text':
      return {
        ...base,
        type: OptionType.String,
        max_length: shape.maxLength,
        ...(shape.suggest && { autocomplete: true }),
      };
    case 'choice': {
      const choices = shape.choices.map((value) => ({ name: value, value }));
      return { ...base, type: OptionType.String, choices };
    }
    case 'integer':
      return { ...base, type: OptionType.Integer, min_value: shape.min, max_value: shape.max };
    case 'flag':
      return { ...base, type: OptionType.Boolean };
    case 'user':
      return { ...base, type: OptionType.User };
    case 'role':
      return { ...base, type: OptionType.Role };
    case 'file':
      return { ...base, type: OptionType.Attachment };
  }
}

function declareOptions({ options }: Command): APIApplicationCommandBasicOption[] {
  return Object.entries(options).map(([name, option]) => declareOption(name, option));
}

function declareSubcommand(command: Command): APIApplicationCommandOption {
  const { name, description } = command;
  return { type: OptionType.Subcommand, name, description, options: declareOptions(command) };
}

function availability(forAdmins: boolean, reach: Reach): Partial<Declared> {
  const { Guild, BotDM, PrivateChannel } = InteractionContextType;
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  if (forAdmins) {
    return {
      default_member_permissions: String(PermissionFlagsBits.ManageGuild),
      ...(reach !== 'one-server' && { contexts: [Guild], integration_types: [GuildInstall] }),
    };
  }
  switch (reach) {
    case 'one-server':
      return {};
    case 'servers':
      return { contexts: [Guild, BotDM], integration_types: [GuildInstall] };
    case 'users':
      return { contexts: [Guild, BotDM, PrivateChannel], integration_types: [UserInstall] };
    case 'servers-and-users':
      return {
        contexts: [Guild, BotDM, PrivateChannel],
        integration_types: [GuildInstall, UserInstall],
      };
  }
}

export function declare(commands: readonly Command[], reach: Reach): Declared[] {
  return [...new Set(commands.map((command) => command.group ?? command))].flatMap((top) => {
    const members = commands.filter((command) => (command.group ?? command) === top);
    const options = members.flatMap((command): APIApplicationCommandOption[] =>
      command.group ? [declareSubcommand(command)] : declareOptions(command),
    );
    // Discord can hide only a whole group. The router checks each subcommand's access anyway.
    const forAdmins = members.every(({ access }) => access);
    // Admin commands belong to a server's own install.
    if (forAdmins && reach === 'users') return [];
    return {
      name: top.name,
      description: top.description,
      options,
      ...availability(forAdmins, reach),
    };
  });
}
