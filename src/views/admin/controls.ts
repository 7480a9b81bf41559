// The panel's menus and form, and how to read what they send back as options of `setup`.
// A control that holds several settings keeps in its action what it showed. Only what differs from
// that is changed, so an old panel cannot undo another admin's work.
import type { NamedSettings } from '../../app/admin/setup.js';
import type { Status } from '../../app/admin/status.js';
import { SETTINGS } from '../../app/core/settings.js';
import { MAX_LETTERS, MIN_LETTERS } from '../../engine/language/letters.js';
import { formatTimeOfDay } from '../../engine/time/time-of-day.js';
import { timezoneName } from '../../engine/time/timezones.js';
import type { Form, FormValues, Menu } from '../common/message.js';
import { languageChoices, ownName } from '../language/language-choices.js';
import type { Translator } from '../language/translator.js';
import { isOn, settingLabel } from './settings.js';

/** Values for `setup`, by the names of its options. They have not been checked. */
export type GivenOptions = Readonly<Record<string, unknown>>;

const MAX_MENU_OPTIONS = 25;
const MAX_FIELD_LENGTH = 60;

/** A panel records these by their positions, so a new one goes last. */
const SWITCHES = [
  { name: 'mode', on: 'coop', off: 'solo' },
  { name: 'hardMode', on: true, off: false },
  { name: 'marking', on: 'lenient', off: 'counted' },
  { name: 'hints', on: true, off: false },
  { name: 'challenges', on: true, off: false },
  { name: 'announce', on: true, off: false },
] as const;

/** An open form records these by their positions, so a new one goes last. */
const FIELDS = [
  { name: 'resetMinute', write: (now: NamedSettings) => formatTimeOfDay(now.resetMinute) },
  { name: 'timezone', write: (now: NamedSettings) => timezoneName(now.timezone) },
  { name: 'maxGuesses', write: (now: NamedSettings) => String(now.maxGuesses) },
] as const;

/** If the lists do not fit, the last option turns the page. The first page shown has the current list. */
export function listMenu(t: Translator, { settings, listNames }: Status, asked?: number): Menu {
  const size = listNames.length > MAX_MENU_OPTIONS ? MAX_MENU_OPTIONS - 1 : MAX_MENU_OPTIONS;
  const pages = Math.ceil(listNames.length / size);
  const current = Math.max(0, listNames.indexOf(settings.listName));
  const page = (asked ?? Math.floor(current / size)) % pages;
  const lists = listNames.slice(page * size, (page + 1) * size).map((list) => ({
    label: t('panel.list', { list }),
    value: `list:${list}`,
    selected: list === settings.listName,
  }));
  const more = { label: t('panel.more-lists'), value: `page:${page + 1}` };
  return {
    placeholder: t('panel.choose-list'),
    action: { name: 'set-list' },
    options: pages > 1 ? [...lists, more] : lists,
  };
}

export function readListChoice(value: string): { list: string } | { page: string } {
  const rest = value.slice(value.indexOf(':') + 1);
  return value.startsWith('page:') ? { page: rest } : { list: rest };
}

export function lengthMenu(t: Translator, { length, bySound }: NamedSettings): Menu {
  const fixed = Array.from({ length: MAX_LETTERS - MIN_LETTERS + 1 }, (_, n) => MIN_LETTERS + n);
  return {
    placeholder: t('panel.choose-length'),
    action: { name: 'set-length' },
    options: [0, ...fixed].map((count) => ({
      label: count === 0 ? t('panel.any-length') : t('panel.length', { count, bySound }),
      value: String(count),
      selected: count === length,
    })),
  };
}

export function languageMenu(t: Translator, { language, hasLanguage }: NamedSettings): Menu {
  return {
    placeholder: t('panel.choose-language'),
    action: { name: 'set-language' },
    options: languageChoices().map((tag) => ({
      label: t('panel.language', { language: ownName(tag) }),
      value: tag,
      selected: hasLanguage && tag === language,
    })),
  };
}

export function switchesMenu(t: Translator, settings: NamedSettings): Menu {
  const options = SWITCHES.map(({ name }) => {
    const { option } = SETTINGS[name];
    return {
      label: t(`panel.switches.${option}.label`),
      description: t(`panel.switches.${option}.about`),
      value: option,
      selected: isOn(settings, name),
    };
  });
  const shown = options.map(({ selected }) => Number(selected)).join('');
  return {
    placeholder: t('panel.choose-switches'),
    action: { name: 'set-switches', argument: shown },
    options,
    multiple: true,
  };
}

export function readSwitches(shown: string, chosen: readonly string[]): GivenOptions {
  return Object.fromEntries(
    SWITCHES.flatMap(({ name, on, off }, place) => {
      const { option } = SETTINGS[name];
      const [wasOn, isChosen] = [shown[place] === '1', chosen.includes(option)];
      return wasOn === isChosen ? [] : [[option, isChosen ? on : off]];
    }),
  );
}

export function settingsForm(t: Translator, settings: NamedSettings): Form {
  const fields = FIELDS.map(({ name, write }) => {
    const { option, input } = SETTINGS[name];
    const range = input.type === 'integer' ? input : { min: 0, max: 0 };
    return {
      name: option,
      label: settingLabel(t, name),
      description: t(`panel.fields.${option}`, range),
      value: write(settings),
      maxLength: MAX_FIELD_LENGTH,
    };
  });
  const shown = fields.map(({ value }) => value).join(',');
  return {
    title: t('panel.form'),
    fields,
    action: { name: 'set-fields', argument: shown },
    ifTooLate: t('panel.form-too-late'),
  };
}

export function readSettingsForm(shown: string, values: FormValues): GivenOptions {
  const before = shown.split(',');
  return Object.fromEntries(
    FIELDS.flatMap(({ name }, place) => {
      const { option, input } = SETTINGS[name];
      const typed = values[option]?.trim();
      if (typed === undefined || typed === before[place]) return [];
      return [[option, input.type === 'integer' ? Number(typed.normalize('NFKC')) : typed]];
    }),
  );
}
