// Turns the views' messages and forms into the JSON of Discord's API, within its limits.
import {
  type APIApplicationCommandOptionChoice,
  type APIButtonComponent,
  type APIModalInteractionResponseCallbackData,
  type APIStringSelectComponent,
  ButtonStyle,
  ComponentType,
  type RESTPostAPIChannelMessageJSONBody,
  TextInputStyle,
} from 'discord.js';
import { shorten } from '../../engine/shorten.js';
import type { Button, Form, Menu, Message, Suggestion } from '../../views/common/message.js';
import { MAX_MESSAGE_LENGTH } from '../../views/common/text.js';
import { makeCustomId } from './custom-id.js';
import type { EncodedFile } from './multipart.js';

const MAX_SUGGESTIONS = 25;
const MAX_LABEL = 100;
const MAX_BUTTON_LABEL = 80;
const MAX_FORM_TEXT = 45;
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
  return {
    type: ComponentType.Button,
    label: shorten(label, MAX_BUTTON_LABEL),
    style: STYLES[style],
    custom_id: makeCustomId(action),
  };
}

function encodeMenu({ placeholder, action, options }: Menu): APIStringSelectComponent {
  return {
    type: ComponentType.StringSelect,
    custom_id: makeCustomId(action),
    placeholder: shorten(placeholder, MAX_LABEL),
    options: options.map(({ label, value, description }) => ({
      label: shorten(label, MAX_LABEL),
      value,
      description: shorten(description, MAX_LABEL),
    })),
  };
}

function splitIntoRows(buttons: readonly Button[]): Button[][] {
  const rows: Button[][] = [];
  for (const button of buttons) {
    const row = rows.at(-1);
    if (row && row.length < BUTTONS_IN_A_ROW && !button.startsRow) row.push(button);
    else rows.push([button]);
  }
  return rows;
}

/** Every field is always present, so that an edit leaves nothing of the old message behind. */
export function encodeMessage({
  content,
  buttons = [],
  menu,
  files = [],
  pingRoleId,
  pingUserId,
}: Message): MessageBody {
  const rows = [
    ...(menu ? [[encodeMenu(menu)]] : []),
    ...splitIntoRows(buttons).map((row) => row.map(encodeButton)),
  ];
  return {
    content: shorten(content, MAX_MESSAGE_LENGTH),
    components: rows.map((components) => ({ type: ComponentType.ActionRow, components })),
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
  };
}

export function encodeFiles({ files = [] }: Message): EncodedFile[] {
  return files.map(({ name, data }) =>
    typeof data === 'string'
      ? { name, data: Buffer.from(data), contentType: 'text/plain; charset=utf-8' }
      : { name, data, contentType: 'image/png' },
  );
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
    custom_id: makeCustomId(form.action),
    title: shorten(form.title, MAX_FORM_TEXT),
    components: [
      {
        type: ComponentType.Label,
        label: shorten(form.label, MAX_FORM_TEXT),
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
