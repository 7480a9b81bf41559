// A channel's settings, as `setup` and `status` report them.
import type { RoleState } from '../../app/admin/ping-role.js';
import type { NamedSettings, SetupResult } from '../../app/admin/setup.js';
import type { Status } from '../../app/admin/status.js';
import { DAILY_KINDS } from '../../app/core/game-kinds.js';
import { SETTING_NAMES, type SettingName, SETTINGS } from '../../app/core/settings.js';
import { formatTimeOfDay } from '../../engine/time/time-of-day.js';
import { timezoneName } from '../../engine/time/timezones.js';
import { noSuchList } from '../lists/refusals.js';
import {
  bold,
  channel,
  command,
  count,
  facts,
  lines,
  onOff,
  escapeUserText,
  role,
  small,
  time,
} from '../common/text.js';

function valueText(settings: NamedSettings, name: SettingName): string {
  const value = settings[name];
  switch (SETTINGS[name].input.type) {
    case 'list':
      return escapeUserText(settings.listName);
    case 'length':
      return value === 0 ? 'any' : String(value);
    case 'timezone':
      return timezoneName(String(value));
    case 'time':
      return formatTimeOfDay(Number(value));
    case 'flag':
      return onOff(value === true);
    case 'role':
      return value === null ? 'none' : role(String(value));
    case 'choice':
    case 'integer':
      return String(value);
  }
}

function settingLines(settings: NamedSettings): string[] {
  return SETTING_NAMES.map((name) => `\`${SETTINGS[name].option}\` ${valueText(settings, name)}`);
}

export function nextReset(instant: number): string {
  return `Next reset: ${time(instant, 'f')} (${time(instant)}).`;
}

function changeLine(before: NamedSettings, after: NamedSettings, name: SettingName): string {
  return `\`${SETTINGS[name].option}\` ${valueText(before, name)} → **${valueText(after, name)}**`;
}

const POSTS_STOPPED =
  '**Posts have stopped**, as the bot has lost access to this channel. Games work all the same, and it tries again once a day. ' +
  `Check the bot's permissions here (a private thread must also add it, by a mention), then run ${command('wordz-admin setup')}.`;

function lacking(permissions: readonly string[]): string | undefined {
  if (permissions.length === 0) return undefined;
  return `For its posts here the bot lacks: **${permissions.join(', ')}**.`;
}

function pingWarning({ pingRoleId }: NamedSettings, state: RoleState): string | undefined {
  if (!pingRoleId || state === 'mentionable') return undefined;
  return state === 'deleted'
    ? `**The recap pings nobody**, as its role has been deleted. Give another \`ping_role\` in ${command('wordz-admin setup')}.`
    : `**The recap will not notify ${role(pingRoleId)}**, as that role cannot be mentioned. Turn on **Allow anyone to @\u200Bmention this role** in its settings, or give the bot **Mention All Roles** here.`;
}

/** Posts are not part of a puzzle, so their settings never wait for the next one. */
function timing(changes: readonly SettingName[], atOnce: boolean): string {
  if (changes.length === 0) return 'No setting has changed.';
  return atOnce || changes.every((name) => SETTINGS[name].affects === 'posts')
    ? 'This applies now.'
    : 'Someone has played today, so this applies from the next puzzle.';
}

export function setupText(result: SetupResult, pingRole: RoleState): string {
  if (result.kind === 'ping-everyone')
    return '`ping_role` cannot be everyone. Choose a role that people can join.';
  if (result.kind === 'ping-without-posts')
    return 'The ping is part of the recap, so `ping_role` needs `announce` on. Give both.';
  if (result.kind === 'no-such-list') return noSuchList(result);
  if (result.kind === 'no-answers') {
    const { listName, length } = result.settings;
    const [which, fix] =
      length === 0
        ? ['', `Add some with ${command('wordlist add')}`]
        : [` of ${length} letters`, 'Give another `length`, or 0 for any'];
    return `${bold(listName)} has no answers${which} that can be drawn, so nothing has changed. ${fix}.`;
  }

  const { before, after, changed, applied } = result;
  return lines(
    `**Wordz is ${before.enabled ? 'set up' : 'on again'} in ${channel(after.id)}**`,
    ...changed.map((name) => changeLine(before, after, name)),
    `${timing(changed, applied.atOnce)} ${nextReset(applied.nextReset)}`,
    (after.announce || DAILY_KINDS[after.mode].isShared) && lacking(result.botLacks),
    pingWarning(after, pingRole),
    small(facts(...settingLines(after))),
  );
}

export function statusText(
  { settings, inherited, botLacks, today }: Status,
  pingRole: RoleState,
): string {
  return lines(
    `**Wordz is ${onOff(settings.enabled)} in ${channel(settings.id)}**`,
    inherited &&
      `This thread plays that channel's puzzle until ${command('wordz-admin setup')} is run in it.`,
    ...settingLines(settings),
    today ? nextReset(today.nextReset) : `${command('wordz-admin setup')} turns it on again.`,
    today &&
      `${count(today.left, 'answer')} left before a repeat, of ${today.answers.toLocaleString('en')}.`,
    settings.postsRefused && POSTS_STOPPED,
    pingWarning(settings, pingRole),
    lacking(botLacks) ??
      (!settings.postsRefused &&
        pingRole === 'mentionable' &&
        'The bot has every permission that it needs here.'),
  );
}

export const DISABLED = `Wordz is now off in this channel. Its history stays, and ${command('wordz-admin setup')} turns it on again.`;
