// Turns the views' messages into the JSON of Discord's API, within its limits.
import { extname } from 'node:path';
import {
  type APIApplicationCommandOptionChoice,
  MessageFlags,
  type RESTPostAPIChannelMessageJSONBody,
} from 'discord.js';
import { shorten } from '../../engine/shorten.js';
import type { Message, Suggestion } from '../../views/common/message.js';
import { MAX_MESSAGE_LENGTH } from '../../views/common/text.js';
import { encodeCard } from './encode-card.js';
import { encodeButtonRows, encodeMenuRow, MAX_LABEL } from './encode-controls.js';
import type { EncodedFile } from './multipart.js';

const MAX_SUGGESTIONS = 25;
const CONTENT_TYPES: Readonly<Partial<Record<string, string>>> = {
  '.png': 'image/png',
  '.csv': 'text/csv; charset=utf-8',
};

type MessageBody = Pick<
  RESTPostAPIChannelMessageJSONBody,
  'content' | 'components' | 'allowed_mentions' | 'attachments' | 'flags'
>;

/** Says whether Discord's flags are those of a card. */
export function hasCardFlag(flags = 0): boolean {
  return (flags & MessageFlags.IsComponentsV2) !== 0;
}

/** Says whether Discord's flags are those of a message that only one user sees. */
export function hasPrivateFlag(flags = 0): boolean {
  return (flags & MessageFlags.Ephemeral) !== 0;
}

function encodeLayout({ card, content, menus = [], buttons = [], tag }: Message): MessageBody {
  if (card) return { components: [encodeCard(card, tag)] };
  return {
    content: shorten(content, MAX_MESSAGE_LENGTH),
    components: [...menus.map(encodeMenuRow), ...encodeButtonRows(buttons, tag)],
  };
}

function encodeFlags({ card }: Message, isPrivate: boolean): MessageFlags | undefined {
  const privacy = isPrivate ? MessageFlags.Ephemeral : undefined;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- Flags are bits, which combine.
  return card ? MessageFlags.IsComponentsV2 | (privacy ?? 0) : privacy;
}

export function encodeMessage(message: Message, isPrivate = false): MessageBody {
  const { files = [], pingRoleId, pingUserId } = message;
  return {
    allowed_mentions: {
      parse: [],
      ...(pingRoleId && { roles: [pingRoleId] }),
      ...(pingUserId && { users: [pingUserId] }),
    },
    attachments: files.map(({ name, altText }, id) => ({
      id,
      filename: name,
      description: altText,
    })),
    flags: encodeFlags(message, isPrivate),
    ...encodeLayout(message),
  };
}

/** An edit leaves nothing of the old message behind. To become a card, it must clear its content. */
export function encodeEdit(message: Message): MessageBody {
  const cleared: object = message.card ? { content: null, embeds: [] } : {};
  return { ...encodeMessage(message), ...cleared };
}

export function encodeFiles({ files = [] }: Message): EncodedFile[] {
  return files.map(({ name, data }) => ({
    name,
    data: typeof data === 'string' ? Buffer.from(data) : data,
    contentType: CONTENT_TYPES[extname(name)] ?? 'text/plain; charset=utf-8',
  }));
}

export function encodeSuggestions(
  suggestions: readonly Suggestion[],
): APIApplicationCommandOptionChoice<string>[] {
  return suggestions
    .slice(0, MAX_SUGGESTIONS)
    .map(({ label, value }) => ({ name: shorten(label, MAX_LABEL), value }));
}
