// Shows a channel's settings, for `setup` and `status`.
import type { RoleState } from '../../app/admin/ping-role.js';
import type { NamedSettings, SetupResult } from '../../app/admin/setup.js';
import type { Status } from '../../app/admin/status.js';
import type { BotPermission } from '../../app/core/app.js';
import { DAILY_KINDS } from '../../app/core/game-kinds.js';
import { SETTING_NAMES, type SettingName, SETTINGS } from '../../app/core/settings.js';
import { formatTimeOfDay } from '../../engine/time/time-of-day.js';
import { timezoneName } from '../../engine/time/timezones.js';
import {
  boldUserText,
  channelMention,
  escapeUserText,
  joinFacts,
  joinLines,
  joinSentences,
  type Part,
  roleMention,
  subtext,
  timestamp,
} from '../common/text.js';
import { displacedWordsLines } from '../days/schedule.js';
import type { Translator } from '../language/translator.js';
import { listRefusalText } from '../lists/refusals.js';

function valueText(t: Translator, settings: NamedSettings, name: SettingName): string {
  const value = settings[name];
  switch (SETTINGS[name].input.type) {
    case 'list':
      return escapeUserText(settings.listName);
    case 'length':
      return value === 0 ? t('settings.any-length') : t.number(Number(value));
    case 'timezone':
      return timezoneName(String(value));
    case 'time':
      return formatTimeOfDay(Number(value));
    case 'flag':
      return t(value === true ? 'settings.on' : 'settings.off');
    case 'role':
      return value === null ? t('settings.no-role') : roleMention(String(value));
    case 'integer':
      return t.number(Number(value));
    case 'choice':
      return String(value);
  }
}

function settingLine(t: Translator, settings: NamedSettings, name: SettingName): string {
  return `\`${SETTINGS[name].option}\` ${valueText(t, settings, name)}`;
}

export function nextResetText(t: Translator, instant: number): string {
  return t('settings.next-reset', { date: timestamp(instant, 'f'), when: timestamp(instant) });
}

function permissionsWarning(t: Translator, missing: readonly BotPermission[]): Part {
  if (missing.length === 0) return undefined;
  const permissions = t.list(missing.map((name) => t(`permissions.${name}`)));
  return t('settings.missing-permissions', { permissions });
}

function pingWarning(t: Translator, { pingRoleId }: NamedSettings, state: RoleState): Part {
  if (!pingRoleId || state === 'mentionable') return undefined;
  return state === 'deleted'
    ? t('settings.ping-role-deleted')
    : t('settings.ping-role-unmentionable', { role: roleMention(pingRoleId) });
}

/** Posts are not part of a puzzle, so their settings never wait for the next one. */
function whenChangesApply(t: Translator, changed: readonly SettingName[], atOnce: boolean): string {
  if (changed.length === 0) return t('setup.unchanged');
  const neverWaits = changed.every((name) =>
    ['posts', 'commands'].includes(SETTINGS[name].affects),
  );
  return t(atOnce || neverWaits ? 'setup.applies-now' : 'setup.applies-later');
}

export function setupText(t: Translator, result: SetupResult, pingRole: RoleState): string {
  if (result.kind === 'no-such-list') return listRefusalText(t, result);
  if (result.kind === 'no-answers') {
    const { listName, length } = result.settings;
    const list = boldUserText(listName);
    return t('setup.no-answers', { list, letters: length, bySound: result.bySound });
  }
  if (result.kind !== 'set-up') return t(`setup.${result.kind}`);

  const { before, after, changed, applied } = result;
  const willPost = after.announce || DAILY_KINDS[after.mode].isShared;
  return joinLines(
    t('setup.title', { wasOn: before.enabled, channel: channelMention(after.id) }),
    ...changed.map((name) => `${settingLine(t, before, name)} → **${valueText(t, after, name)}**`),
    joinSentences(
      whenChangesApply(t, changed, applied.atOnce),
      nextResetText(t, applied.nextReset),
    ),
    ...displacedWordsLines(t, result.displaced),
    willPost && permissionsWarning(t, result.botLacks),
    pingWarning(t, after, pingRole),
    subtext(joinFacts(...SETTING_NAMES.map((name) => settingLine(t, after, name)))),
  );
}

export function statusText(t: Translator, status: Status, pingRole: RoleState): string {
  const { settings, inherited, botLacks, today } = status;
  const isHealthy = botLacks.length === 0 && !settings.postsRefused && pingRole === 'mentionable';
  return joinLines(
    t('status.title', { isOn: settings.enabled, channel: channelMention(settings.id) }),
    inherited && t('status.inherited'),
    ...SETTING_NAMES.map((name) => settingLine(t, settings, name)),
    today ? nextResetText(t, today.nextReset) : t('status.how-to-turn-on'),
    today && t('status.answers-left', { left: today.left, total: today.answers }),
    status.scheduled > 0 && t('status.scheduled', { words: status.scheduled }),
    settings.postsRefused && t('status.posts-stopped'),
    pingWarning(t, settings, pingRole),
    permissionsWarning(t, botLacks),
    isHealthy && t('status.all-permissions'),
  );
}
