// Turns our commands into the JSON that Discord's API registers.
import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOption,
  type APIApplicationCommandOptionChoice,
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

type CommandJson = RESTPostAPIChatInputApplicationCommandsJSONBody;

/** Where the commands are available: in one server, or to the servers or users that install Wordz. */
export type CommandScope = 'one-server' | 'servers' | 'users' | 'servers-and-users';

type Description = Pick<APIApplicationCommandOption, 'description' | 'description_localizations'>;

/** Writes a phrase in English, and for each of Discord's locales in which it reads otherwise. */
type Localize = (phrase: Phrase) => { english: string; translations: [Locale, string][] };

function localizer(locales: readonly Locale[]): Localize {
  const base = createTranslator(BASE_LANGUAGE);
  const readers = locales.map((locale) => [locale, createTranslator(locale)] as const);
  return (phrase) => {
    const english = translatePhrase(base, phrase);
    const translations = readers
      .map(([locale, t]): [Locale, string] => [locale, translatePhrase(t, phrase)])
      .filter(([, text]) => text !== english);
    return { english, translations };
  };
}

function translatedLocales(): Locale[] {
  return Object.values(Locale).filter(
    (locale) => catalogue.languagesFor(locale)[0] !== BASE_LANGUAGE,
  );
}

function describe(localize: Localize, phrase: Phrase): Description {
  const { english, translations } = localize(phrase);
  return { description: english, description_localizations: Object.fromEntries(translations) };
}

/** Replies and docs name a choice by its value, so a translated label has that too: `Woche (week)`. */
function declareChoice(
  localize: Localize,
  label: Phrase,
  value: string,
): APIApplicationCommandOptionChoice<string> {
  const { english, translations } = localize(label);
  const labels = translations
    .filter(([, text]) => text.toLowerCase() !== english.toLowerCase())
    .map(([locale, text]) => [locale, `${text} (${value})`] as const);
  return { name: english, name_localizations: Object.fromEntries(labels), value };
}

function declareOption(
  localize: Localize,
  name: string,
  option: Option,
): APIApplicationCommandBasicOption {
  const { description, required, shape } = option;
  const base = { name, ...describe(localize, description), required };
  switch (shape.type) {
    case 'text':
      return {
        ...base,
        type: OptionType.String,
        max_length: shape.maxLength,
        ...(shape.suggest && { autocomplete: true }),
      };
    case 'choice': {
      const choices = shape.choices.map((value) =>
        declareChoice(localize, (t) => shape.label(t, value), value),
      );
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

function declareOptions(
  localize: Localize,
  { options }: Command,
): APIApplicationCommandBasicOption[] {
  return Object.entries(options).map(([name, option]) => declareOption(localize, name, option));
}

function declareSubcommand(localize: Localize, command: Command): APIApplicationCommandOption {
  const { name, description } = command;
  return {
    type: OptionType.Subcommand,
    name,
    ...describe(localize, description),
    options: declareOptions(localize, command),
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

/** By default the commands carry a translation for every locale that has a file. */
export function declareCommands(
  commands: readonly Command[],
  scope: CommandScope,
  locales = translatedLocales(),
): CommandJson[] {
  const localize = localizer(locales);
  return [...new Set(commands.map((command) => command.group ?? command))].flatMap((top) => {
    const members = commands.filter((command) => (command.group ?? command) === top);
    const options = members.flatMap((command): APIApplicationCommandOption[] =>
      command.group ? [declareSubcommand(localize, command)] : declareOptions(localize, command),
    );
    // Discord can hide only a whole group. The router checks each subcommand's access anyway.
    const forAdmins = members.every(({ access }) => access);
    // Admin commands belong to a server's own install.
    if (forAdmins && scope === 'users') return [];
    return {
      name: top.name,
      ...describe(localize, top.description),
      options,
      ...availability(forAdmins, scope),
    };
  });
}
