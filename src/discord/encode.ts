// The views' messages and forms as Discord's API takes them.
import {
  type APIApplicationCommandOptionChoice,
  type APIButtonComponent,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  type RawFile,
  type RESTPostAPIChannelMessageJSONBody,
  TextInputStyle,
} from 'discord.js';
import type { Button, Form, Message, Suggestion } from '../views/message.js';
import { shorten } from '../views/text.js';
import { customIdOf } from './custom-id.js';

const MAX_CONTENT = 2000;
const MAX_SUGGESTIONS = 25;
const MAX_LABEL = 100;
const BUTTONS_IN_A_ROW = 5;

const STYLES = {
  primary: ButtonStyle.Primary,
  secondary: ButtonStyle.Secondary,
  success: ButtonStyle.Success,
  danger: ButtonStyle.Danger,
} as const;

export type MessageBody = Pick<
  RESTPostAPIChannelMessageJSONBody,
  'content' | 'components' | 'allowed_mentions' | 'attachments'
>;

function encodeButton({ label, style, action }: Button): APIButtonComponent {
  return { type: ComponentType.Button, label, style: STYLES[style], custom_id: customIdOf(action) };
}

/** Every field is always present, so that an edit leaves nothing of the old message behind. */
export function encodeMessage({
  content,
  buttons = [],
  files = [],
  pingRoleId,
}: Message): MessageBody {
  const rows = Array.from({ length: Math.ceil(buttons.length / BUTTONS_IN_A_ROW) }, (_, row) =>
    buttons.slice(row * BUTTONS_IN_A_ROW, (row + 1) * BUTTONS_IN_A_ROW),
  );
  return {
    content: shorten(content, MAX_CONTENT),
    components: rows.map((row) => ({
      type: ComponentType.ActionRow,
      components: row.map(encodeButton),
    })),
    allowed_mentions: { parse: [], ...(pingRoleId && { roles: [pingRoleId] }) },
    attachments: files.map(({ name }, id) => ({ id, filename: name })),
  };
}

export function encodeFiles({ files = [] }: Message): RawFile[] {
  return files.map(({ name, text }) => ({
    name,
    data: Buffer.from(text),
    contentType: 'text/plain; charset=utf-8',
  }));
}

export function encodeSuggestions(
  suggestions: readonly Suggestion[],
): APIApplicationCommandOptionChoice<string>[] {
  return suggestions
    .slice(0, MAX_SUGGESTIONS)
    .map(({ label, value }) => ({ name: shorten(label, MAX_LABEL), value }));
}

export function encodeForm(form: Form): APIModalInteractionResponseCallbackData {
  return {
    custom_id: customIdOf(form.action),
    title: form.title,
    components: [
      {
        type: ComponentType.Label,
        label: form.label,
        component: {
          type: ComponentType.TextInput,
          custom_id: 'text',
          style: TextInputStyle.Short,
          max_length: form.maxLength,
          required: true,
        },
      },
    ],
  };
}
