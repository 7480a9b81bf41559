// A channel's settings, as `setup` and `status` report them.
import type { NamedSettings, SetupResult, Status } from '../app/admin/setup.js';
import { formatTimeOfDay } from '../engine/time-of-day.js';
import { type Place, timezoneName } from '../engine/timezones.js';
import { noSuchList } from './list-refusals.js';
import { bold, channel, command, count, facts, lines, onOff, plain, small, time } from './text.js';

/** By the name of the option that sets each. */
function valuesOf(settings: NamedSettings): Record<string, string> {
  return {
    list: plain(settings.listName),
    length: settings.length === 0 ? 'any' : String(settings.length),
    max_guesses: String(settings.maxGuesses),
    timezone: timezoneName(settings.timezone),
    reset_time: formatTimeOfDay(settings.resetMinute),
    hard_mode: onOff(settings.hardMode),
    marking: settings.marking,
  };
}

function settingLines(settings: NamedSettings): string[] {
  return Object.entries(valuesOf(settings)).map(([name, value]) => `\`${name}\` ${value}`);
}

export function nextReset(instant: number): string {
  return `Next reset: ${time(instant, 'f')} (${time(instant)}).`;
}

function changesBetween(before: NamedSettings, after: NamedSettings): string[] {
  const old = valuesOf(before);
  return Object.entries(valuesOf(after))
    .filter(([name, value]) => value !== old[name])
    .map(([name, value]) => `\`${name}\` ${old[name] ?? ''} → **${value}**`);
}

export function setupText(result: SetupResult): string {
  if (result.kind === 'no-such-list') return noSuchList(result);
  if (result.kind === 'no-answers') {
    const { listName, length } = result.settings;
    const [which, fix] =
      length === 0
        ? ['', `Add some with ${command('wordlist add')}`]
        : [` of ${length} letters`, 'Give another `length`, or 0 for any'];
    return `${bold(listName)} has no answers${which} that can be drawn, so nothing has changed. ${fix}.`;
  }

  const { before, after, applied } = result;
  const changes = changesBetween(before, after);
  const when = applied.atOnce
    ? 'This applies now.'
    : 'Someone has played today, so this applies from the next puzzle.';
  return lines(
    `**Wordz is ${before.enabled ? 'set up' : 'on again'} in ${channel(after.id)}**`,
    ...changes,
    `${changes.length > 0 ? when : 'No setting has changed.'} ${nextReset(applied.nextReset)}`,
    small(facts(...settingLines(after))),
  );
}

export function statusText({ settings, inherited, botLacks, today }: Status): string {
  return lines(
    `**Wordz is ${onOff(settings.enabled)} in ${channel(settings.id)}**`,
    inherited &&
      `This thread plays that channel's puzzle until ${command('wordz-admin setup')} is run in it.`,
    ...settingLines(settings),
    today ? nextReset(today.nextReset) : `${command('wordz-admin setup')} turns it on again.`,
    today &&
      `${count(today.left, 'answer')} left before a repeat, of ${today.answers.toLocaleString('en')}.`,
    botLacks.length > 0
      ? `To post here the bot lacks: **${botLacks.join(', ')}**. Games work all the same.`
      : 'The bot has every permission that it needs here.',
  );
}

export const DISABLED = `Wordz is now off in this channel. Its history stays, and ${command('wordz-admin setup')} turns it on again.`;

export function expectedTimezone(near: readonly Place[]): string {
  const zones = near.slice(0, 4).map(({ timezone }) => `\`${timezone}\``);
  return zones.length > 0
    ? `clear about which zone is meant. Try ${zones.join(' or ')}`
    : 'a city, a zone such as `Europe/Berlin`, or an offset such as `UTC+2`';
}
