// Discord's raw interaction payload to a plain request.
import {
  type APIApplicationCommandInteractionDataOption,
  type APIInteraction,
  type APIModalSubmitInteraction,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ChannelType,
  ComponentType,
  InteractionType,
  MessageFlags,
} from 'discord.js';
import type { Actor } from '../app/app.js';
import type { Input, Request } from './request.js';

const THREADS = [
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
];

function actorOf({ id, channel, member, user, guild_id }: APIInteraction): Actor | undefined {
  const userId = (member?.user ?? user)?.id;
  if (!userId || !channel) return undefined;
  // An ordinary channel has a parent too: its category.
  const parentId = THREADS.includes(channel.type) && 'parent_id' in channel && channel.parent_id;
  return {
    interactionId: id,
    userId,
    channelId: channel.id,
    parentId: parentId || null,
    guildId: guild_id ?? null,
  };
}

function commandOf(
  name: string,
  options: readonly APIApplicationCommandInteractionDataOption[] = [],
): Input {
  const [first] = options;
  if (first?.type === ApplicationCommandOptionType.Subcommand) {
    return commandOf(`${name} ${first.name}`, first.options);
  }
  const values = options.flatMap((option) =>
    'value' in option ? [[option.name, option.value] as const] : [],
  );
  return { kind: 'command', name, options: Object.fromEntries(values) };
}

function textOf({ data }: APIModalSubmitInteraction): string {
  const [field] = data.components;
  const input = field?.type === ComponentType.Label ? field.component : undefined;
  return input?.type === ComponentType.TextInput ? input.value : '';
}

function inputOf(payload: APIInteraction): Input | undefined {
  const onPrivateMessage = ((payload.message?.flags ?? 0) & MessageFlags.Ephemeral) !== 0;
  switch (payload.type) {
    case InteractionType.ApplicationCommand:
      return payload.data.type === ApplicationCommandType.ChatInput
        ? commandOf(payload.data.name, payload.data.options)
        : undefined;
    case InteractionType.MessageComponent:
      return { kind: 'button', customId: payload.data.custom_id, onPrivateMessage };
    case InteractionType.ModalSubmit:
      return {
        kind: 'form',
        customId: payload.data.custom_id,
        text: textOf(payload),
        onPrivateMessage,
      };
    default:
      return undefined;
  }
}

/** Undefined for the kinds of interaction that Wordz never asks for. */
export function decode(payload: APIInteraction): Request | undefined {
  const [actor, input] = [actorOf(payload), inputOf(payload)];
  return actor && input && { ...input, actor };
}
