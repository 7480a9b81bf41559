// Turns our commands into the JSON that Discord's API registers.
import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOption,
  ApplicationIntegrationType,
  InteractionContextType,
  Locale,
  ApplicationCommandOptionType as OptionType,
  PermissionFlagsBits,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import { BASE_LANGUAGE, catalogue } from '../../views/language/catalogue.js';
import { createTranslator, type Phrase, translatePhrase } from '../../views/language/translator.js';
import type { Command } from './command.js';
import type { Option } from './options.js';

export type CommandJson = RESTPostAPIChatInputApplicationCommandsJSONBody;

/** Where the commands are available: in one server, or to the servers or users that install Wordz. */
export type CommandScope = 'one-server' | 'servers' | 'users' | 'servers-and-users';

type Description = Pick<APIApplicationCommandOption, 'description' | 'description_localizations'>;

/** Gives the English text, and a translation for each of Discord's locales that has one. */
function describe(phrase: Phrase): Description {
  const description = translatePhrase(createTranslator(BASE_LANGUAGE), phrase);
  const translations = Object.values(Locale)
    .filter((locale) => catalogue.languagesFor(locale)[0] !== BASE_LANGUAGE)
    .map((locale) => [locale, translatePhrase(createTranslator(locale), phrase)] as const)
    .filter(([, text]) => text !== description);
  return { description, description_localizations: Object.fromEntries(translations) };
}

function declareOption(name: string, option: Option): APIApplicationCommandBasicOption {
  const { description, required, shape } = option;
  const base = { name, ...describe(description), required };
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
  return {
    type: OptionType.Subcommand,
    name,
    ...describe(description),
    options: declareOptions(command),
  };
}

function availability(forAdmins: boolean, scope: CommandScope): Partial<CommandJson> {
  const { Guild, BotDM, PrivateChannel } = InteractionContextType;
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  if (forAdmins) {
    return {
      default_member_permissions: String(PermissionFlagsBits.ManageGuild),
      ...(scope !== 'one-server' && { contexts: [Guild], integration_types: [GuildInstall] }),
    };
  }
  switch (scope) {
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

export function declareCommands(commands: readonly Command[], scope: CommandScope): CommandJson[] {
  return [...new Set(commands.map((command) => command.group ?? command))].flatMap((top) => {
    const members = commands.filter((command) => (command.group ?? command) === top);
    const options = members.flatMap((command): APIApplicationCommandOption[] =>
      command.group ? [declareSubcommand(command)] : declareOptions(command),
    );
    // Discord can hide only a whole group. The router checks each subcommand's access anyway.
    const forAdmins = members.every(({ access }) => access);
    // Admin commands belong to a server's own install.
    if (forAdmins && scope === 'users') return [];
    return {
      name: top.name,
      ...describe(top.description),
      options,
      ...availability(forAdmins, scope),
    };
  });
}
