// Says a channel's settings in plain words. Each setting has a name and a sentence in the catalogue.
import type { NamedSettings } from '../../app/admin/setup.js';
import {
  type Setting,
  SETTING_NAMES,
  type SettingChoice,
  type SettingName,
  SETTINGS,
} from '../../app/core/settings.js';
import { timezoneName, timezonePlace } from '../../engine/time/timezones.js';
import { escapeUserText, joinSentences, roleMention, timestamp } from '../common/text.js';
import type { Translator } from '../language/translator.js';

function zoneText(t: Translator, timezone: string): string {
  const place = timezonePlace(timezone);
  return place ? t('settings.zone', { place }) : timezoneName(timezone);
}

export function valueText(t: Translator, settings: NamedSettings, name: SettingName): string {
  const value = settings[name];
  switch (SETTINGS[name].input.type) {
    case 'list':
      return escapeUserText(settings.listName);
    case 'length':
      return value === 0 ? t('settings.any-length') : t.number(Number(value));
    case 'timezone':
      return zoneText(t, String(value));
    case 'time':
      return t.timeOfDay(Number(value));
    case 'language':
      return t.languageName(settings.language);
    case 'flag':
      return t(value === true ? 'settings.on' : 'settings.off');
    case 'role':
      return value === null ? t('settings.no-role') : roleMention(String(value));
    case 'integer':
      return t.number(Number(value));
    case 'choice':
      return t(`settings.choices.${value as SettingChoice}`);
  }
}

export function settingLabel(t: Translator, name: SettingName): string {
  return t(`settings.names.${SETTINGS[name].option}`);
}

/** True for a flag that is on, a role or a language that is set, and any choice but the default. */
export function isOn(settings: NamedSettings, name: SettingName): boolean {
  const { input, default: byDefault } = SETTINGS[name];
  if (input.type === 'language') return settings.hasLanguage;
  return input.type === 'choice' ? settings[name] !== byDefault : Boolean(settings[name]);
}

function settingSentence(t: Translator, settings: NamedSettings, name: SettingName): string {
  // The reset time's sentence gives the zone.
  if (name === 'timezone') return '';
  const facts = {
    value: valueText(t, settings, name),
    count: Number(settings[name]),
    isOn: isOn(settings, name),
    bySound: settings.bySound,
    zone: zoneText(t, settings.timezone),
  };
  return t(`settings.sentences.${SETTINGS[name].option}`, facts);
}

/** The sentences of every setting that affects one of these things. */
export function describeSettings(
  t: Translator,
  settings: NamedSettings,
  ...affected: Setting['affects'][]
): string {
  const names = SETTING_NAMES.filter((name) => affected.includes(SETTINGS[name].affects));
  return joinSentences(...names.map((name) => settingSentence(t, settings, name)));
}

export function nextResetText(t: Translator, instant: number): string {
  return t('settings.next-reset', { date: timestamp(instant, 'f'), when: timestamp(instant) });
}
