// Turns Discord's interaction payload into the plain request that the router takes.
import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIChatInputApplicationCommandInteractionData,
  type APIInteraction,
  type APIModalSubmitInteraction,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ComponentType,
  type APIApplicationCommandInteractionDataOption as GivenOption,
  InteractionContextType,
  InteractionType,
} from 'discord.js';
import type { Actor } from '../../app/core/app.js';
import type { FormValues } from '../../views/common/message.js';
import type { CommandInput, Input, Request } from '../routing/request.js';
import { createUpload, type DownloadRules } from './download.js';
import { hasPrivateFlag } from './encode.js';
import { isThread, managesServer, readBotPermissions } from './permissions.js';
import { displayName, readProfile } from './profiles.js';

function decodeActor(payload: APIInteraction): Actor | undefined {
  const { id, channel, member, user, guild_id } = payload;
  const person = member?.user ?? user;
  if (!person || !channel) return undefined;
  // An ordinary channel has a parent too: its category.
  const inThread = isThread(channel.type);
  return {
    interactionId: id,
    userId: person.id,
    displayName: displayName(person, member),
    channelId: channel.id,
    parentId: (inThread && 'parent_id' in channel && channel.parent_id) || null,
    guildId: guild_id ?? null,
    inBotDm: payload.context === InteractionContextType.BotDM,
    locale: 'locale' in payload ? payload.locale : 'en',
    managesServer: managesServer(payload),
    roleIds: member?.roles ?? [],
    ...readBotPermissions(payload, channel.type),
    lastMessageId: ('last_message_id' in channel && channel.last_message_id) || null,
  };
}

/** Gives the command's full name and its options, which Discord nests under any subcommand. */
function unwrapSubcommand(
  name: string,
  options: readonly GivenOption[] = [],
): [string, readonly GivenOption[]] {
  const [first] = options;
  return first?.type === ApplicationCommandOptionType.Subcommand
    ? [`${name} ${first.name}`, first.options ?? []]
    : [name, options];
}

function decodeCommand(
  data: APIChatInputApplicationCommandInteractionData,
  rules: DownloadRules,
  findProfile: CommandInput['findProfile'],
): Input {
  const decodeValue = (option: GivenOption): unknown => {
    if (option.type !== ApplicationCommandOptionType.Attachment)
      return 'value' in option && option.value;
    const attachment = data.resolved?.attachments?.[option.value];
    return attachment && createUpload(attachment, rules);
  };
  const [name, options] = unwrapSubcommand(data.name, data.options);
  const values = options.map((option) => [option.name, decodeValue(option)] as const);
  return { kind: 'command', name, options: Object.fromEntries(values), findProfile };
}

function decodeAutocomplete({
  data,
}: APIApplicationCommandAutocompleteInteraction): Input | undefined {
  const [name, options] = unwrapSubcommand(data.name, data.options);
  const focused = options.find((option) => 'focused' in option && option.focused);
  if (!focused || !('value' in focused)) return undefined;
  return { kind: 'autocomplete', name, option: focused.name, typed: String(focused.value) };
}

function decodeFields({ data }: APIModalSubmitInteraction): FormValues {
  return Object.fromEntries(
    data.components.flatMap((field) => {
      const input = field.type === ComponentType.Label ? field.component : undefined;
      return input?.type === ComponentType.TextInput ? [[input.custom_id, input.value]] : [];
    }),
  );
}

function decodeInput(payload: APIInteraction, rules: DownloadRules): Input | undefined {
  const onPrivateMessage = hasPrivateFlag(payload.message?.flags);
  switch (payload.type) {
    case InteractionType.ApplicationCommand:
      return payload.data.type === ApplicationCommandType.ChatInput
        ? decodeCommand(payload.data, rules, (userId) => readProfile(payload, userId))
        : undefined;
    case InteractionType.ApplicationCommandAutocomplete:
      return decodeAutocomplete(payload);
    case InteractionType.MessageComponent: {
      const { data } = payload;
      const click = { customId: data.custom_id, onPrivateMessage };
      return 'values' in data
        ? { kind: 'menu', values: data.values, ...click }
        : { kind: 'button', ...click };
    }
    case InteractionType.ModalSubmit:
      return {
        kind: 'form',
        customId: payload.data.custom_id,
        fields: decodeFields(payload),
        onPrivateMessage,
      };
    default:
      return undefined;
  }
}

/** Returns undefined for the kinds of interaction that Wordz never asks for. */
export function decode(payload: APIInteraction, rules: DownloadRules): Request | undefined {
  const [actor, input] = [decodeActor(payload), decodeInput(payload, rules)];
  return actor && input && { actor, ...input };
}
