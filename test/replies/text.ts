// Writes replies and commands as plain text.
import { type Command, fullName } from '../../src/discord/commands/command.js';
import type { Menu, Message } from '../../src/views/common/message.js';
import { translatePhrase, type Translator } from '../../src/views/language/translator.js';
import type { Sent } from '../support/walk/stage.js';

const MAX_FILE_LINES = 6;

/** Shows mentions and times much as Discord does. Times are in no language, since Discord writes them. */
export function readable(text: string) {
  return text
    .replace(/<(\/[\w -]+):\d+>/g, '$1')
    .replace(/<t:\d+:R>/g, '‹in 5 hours›')
    .replace(/<t:\d+:f>/g, '‹5 January 2027 00:00›')
    .replace(/<@&\w+>/g, '@role')
    .replace(/<([#@][^>]+)>/g, '$1');
}

function described({ label, description }: { label: string; description?: string }) {
  return `  - ${label}${description ? ` (${description})` : ''}`;
}

/** Options that differ only by a number are shown once. */
export function menuText({ placeholder, options }: Menu) {
  const lines = new Map(options.map(described).map((line) => [line.replace(/\d+/g, ''), line]));
  return [`Menu: ${placeholder}`, ...lines.values()].join('\n');
}

/** The other files hold only data. */
function fileLines({ name, data }) {
  if (!/^report\.txt$|\.csv$/.test(name)) return [];
  return [`File ${name}:`, ...String(data).trim().split(/\r?\n/).slice(0, MAX_FILE_LINES)];
}

export function messageText({ content, buttons = [], files = [] }: Message) {
  const row = buttons.map(({ label }) => `[${label}]`).join(' ');
  const lines = [content, row, ...files.flatMap(fileLines)];
  return lines.filter(Boolean).join('\n');
}

/** A form, or autocomplete's suggestions. */
export function otherText({ form, suggestions }: Sent) {
  if (!form) return ['Suggestions:', ...suggestions.map(described)].join('\n');
  const late = `If it cannot open: ${form.ifTooLate}`;
  return [`Form: ${form.title}`, ...form.fields.map(described), late].join('\n');
}

export function commandText(t: Translator, command: Command): string[] {
  const { group, description, options } = command;
  const optionLines = Object.entries(options).flatMap(([name, { description, shape }]) => [
    `  ${name}: ${translatePhrase(t, description)}`,
    ...(shape.choices ?? []).map((value) => `    - ${shape.label(t, value)} (${value})`),
  ]);
  return [
    ...(group ? [`/${group.name}: ${t(group.description)}`] : []),
    [`/${fullName(command)}: ${t(description)}`, ...optionLines].join('\n'),
  ];
}
