// The pieces of Discord markdown that the views are written in.
import type { Names } from '../../app/core/display-names.js';
import { once } from '../../engine/once.js';

const QUOTE_LIMIT = 100;
const NAME_LIMIT = 32;
/** Under Discord's 2,000, with room for the ids that make commands clickable. */
const MESSAGE_ROOM = 1900;
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}]/u;

/** Cuts to a length in UTF-16 units, as Discord's limits are at worst, leaving no half character. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
}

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

export function bold(text: string): string {
  return `**${escapeUserText(text) || '…'}**`;
}

/** Joins lines, leaving out those that do not apply. */
export function lines(...parts: readonly (string | false | null | undefined)[]): string {
  return parts.filter((part) => typeof part === 'string').join('\n');
}

/** Joins short facts into one line, leaving out those that do not apply. */
export function facts(...parts: readonly (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}

export function small(text: string): string {
  return `-# ${text}`;
}

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`;
}

const ordinals = once(() => new Intl.PluralRules('en', { type: 'ordinal' }));
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

export function ordinal(place: number): string {
  return `${place}${SUFFIXES[ordinals().select(place)] ?? 'th'}`;
}

export function command(name: string): string {
  return `\`/${name}\``;
}

/** Null is someone who has had their data deleted. */
export function user(id: string | null, names: Names): string {
  if (id === null) return 'someone';
  // Squares in a name would pass for a row of marks.
  const name = escapeUserText((names.get(id) ?? '').replace(/[🟩🟨🟧🟦⬛]/gu, '□'), NAME_LIMIT);
  const isBlank = /^[\s\p{Default_Ignorable_Code_Point}\u2800]*$/u.test(name);
  return isBlank ? `<@${id}>` : name;
}

/** Writes a message with as many items as fit, up to `most`. Escaped names can be long. */
export function asManyAsFit(most: number, write: (items: number) => string): string {
  const text = write(most);
  return text.length <= MESSAGE_ROOM || most <= 1 ? text : asManyAsFit(most - 1, write);
}

export function role(id: string): string {
  return `<@&${id}>`;
}

export function channel(id: string): string {
  return `<#${id}>`;
}

/** The first few of a list, and how many more there are. */
export function someOf(items: readonly string[], most: number): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Shown in each reader's own zone: `R` as "in 3 hours", `f` as a date and time. */
export function time(instant: number, style: 'R' | 'f' = 'R'): string {
  return `<t:${Math.floor(instant / 1000)}:${style}>`;
}

const dates = once(() => new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' }));

/** A puzzle's date is the same for every reader, so it is not a Discord timestamp. */
export function dateText(date: string): string {
  return dates().format(Date.parse(date));
}

export function datesText({ first, last }: { first: string; last: string }): string {
  return dates().formatRange(Date.parse(first), Date.parse(last)).replace(/\s/g, ' ');
}

export function onOff(on: boolean): string {
  return on ? 'on' : 'off';
}
