// Turns buttons and menus into components of Discord's API, within its limits.
import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIComponentInMessageActionRow,
  ButtonStyle,
  ComponentType,
} from 'discord.js';
import { shorten } from '../../engine/shorten.js';
import type { Button, Menu } from '../../views/common/message.js';
import { makeCustomId } from './custom-id.js';

export const MAX_LABEL = 100;
const MAX_BUTTON_LABEL = 80;
const BUTTONS_IN_A_ROW = 5;

const STYLES = {
  primary: ButtonStyle.Primary,
  secondary: ButtonStyle.Secondary,
  success: ButtonStyle.Success,
  danger: ButtonStyle.Danger,
} as const;

type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

export function encodeButton({ label, style, action }: Button, tag?: string): APIButtonComponent {
  return {
    type: ComponentType.Button,
    label: shorten(label, MAX_BUTTON_LABEL),
    style: STYLES[style],
    custom_id: makeCustomId(action, tag),
  };
}

export function encodeMenuRow({ placeholder, action, options, multiple }: Menu): Row {
  const menu = {
    type: ComponentType.StringSelect as const,
    custom_id: makeCustomId(action),
    placeholder: shorten(placeholder, MAX_LABEL),
    // Discord's reference allows a minimum of none only in a menu that is not required.
    ...(multiple && { required: false, min_values: 0, max_values: options.length }),
    options: options.map(({ label, value, description, selected }) => ({
      label: shorten(label, MAX_LABEL),
      value,
      description: description && shorten(description, MAX_LABEL),
      default: selected,
    })),
  };
  return { type: ComponentType.ActionRow, components: [menu] };
}

export function encodeButtonRows(buttons: readonly Button[], tag?: string): Row[] {
  const rows: Row[] = [];
  for (const button of buttons) {
    const [row, encoded] = [rows.at(-1)?.components, encodeButton(button, tag)];
    if (row && row.length < BUTTONS_IN_A_ROW && !button.startsRow) row.push(encoded);
    else rows.push({ type: ComponentType.ActionRow, components: [encoded] });
  }
  return rows;
}
