// Writes Discord's markdown. discord.js has formatters too, but the worker would have to load it all.
import type { Names } from '../../app/core/display-names.js';
import { shorten } from '../../engine/shorten.js';
import type { Translator } from '../language/translator.js';
import type { Message } from './message.js';

export const MAX_MESSAGE_LENGTH = 2000;
const QUOTE_LIMIT = 100;
export const NAME_LIMIT = 32;
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}]/u;

/** A part of a message. Anything but text means that the part does not apply, and it is left out. */
export type Part = string | false | null | undefined;

/**
 * Makes anyone's text safe within a line: no formatting, link, mention or change of direction.
 * discord.js's `escapeMarkdown` lets masked links and mentions through.
 */
export function escapeUserText(text: string, limit = QUOTE_LIMIT): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[\p{Bidi_Control}\p{Cs}]/gu, '');
  const escaped = shorten(line.trim(), limit)
    .replace(/[\\*_~|`<>[\]#]|:(?=\S)|^-|(?<=^\d+)\.(?= |$)/g, '\\$&')
    // An invite, or an address with www, may become a link even with no scheme.
    .replace(/@|\.(?=[a-z]+\/)|www\./gi, '$&\u200B');
  return RIGHT_TO_LEFT.test(escaped) ? `\u2068${escaped}\u2069` : escaped;
}

/** Makes text safe just before a spoiler's closing bars, which Discord finds in spite of escapes. */
export function escapeSpoilerText(text: string, limit: number): string {
  return escapeUserText(text, limit).replace(/[|\\]$/, '$&\u200B');
}

export function boldUserText(text: string): string {
  return `**${escapeUserText(text) || '…'}**`;
}

export function joinLines(...parts: readonly Part[]): string {
  return parts.filter((part) => typeof part === 'string').join('\n');
}

export function joinSentences(...parts: readonly Part[]): string {
  return parts.filter(Boolean).join(' ');
}

/** Puts short facts on one line, with dots between them. */
export function joinFacts(...parts: readonly Part[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** Discord shows subtext small and gray. If there is no text, there is no line. */
export function subtext(text: Part): string {
  return text ? `-# ${text}` : '';
}

/** Some players choose a name of characters that show nothing. */
export function isBlank(name: string): boolean {
  return /^[\s\p{Default_Ignorable_Code_Point}\u2800]*$/u.test(name);
}

/** A player's display name, or a mention if none is known. A null id means deleted data. */
export function playerName(
  t: Translator,
  id: string | null,
  names: Names,
  limit = NAME_LIMIT,
): string {
  if (id === null) return t('common.deleted-player');
  // Squares in a name would pass for a row of marks.
  const name = escapeUserText((names.get(id) ?? '').replace(/[🟩🟨🟧🟦⬛]/gu, '□'), limit);
  return isBlank(name) ? `<@${id}>` : name;
}

/** Writes a text or a message with `maxItems` items, or with as many as fit in `maxLength` characters. */
export function writeToFit<Written extends string | Message>(
  maxItems: number,
  write: (items: number) => Written,
  maxLength = MAX_MESSAGE_LENGTH,
): Written {
  const written = write(maxItems);
  const { length } = typeof written === 'string' ? written : written.content;
  return length <= maxLength || maxItems <= 1
    ? written
    : writeToFit(maxItems - 1, write, maxLength);
}

export function roleMention(id: string): string {
  return `<@&${id}>`;
}

export function channelMention(id: string): string {
  return `<#${id}>`;
}

/** Unlike a mention, this also works for a chat. Discord shows it as the server's and channel's names. */
export function channelLink(guildId: string | null, channelId: string): string {
  return `https://discord.com/channels/${guildId ?? '@me'}/${channelId}`;
}

/** Discord shows a timestamp in each reader's zone: `R` as "in 3 hours", `f` as a date and time. */
export function timestamp(instant: number, style: 'R' | 'f' = 'R'): string {
  return `<t:${Math.floor(instant / 1000)}:${style}>`;
}
