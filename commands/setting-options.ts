// The options of `setup`, one for each setting. The panel's controls are checked by the same ones.
import type { SetupChanges } from '../src/app/admin/setup.js';
import {
  SETTING_NAMES,
  type SettingChoice,
  type SettingName,
  SETTINGS,
} from '../src/app/core/settings.js';
import {
  choice,
  flag,
  integer,
  labelledChoice,
  mention,
  type Option,
  optional,
} from '../src/discord/commands/options.js';
import type { GivenOptions } from '../src/views/admin/controls.js';
import { settingLabel } from '../src/views/admin/settings.js';
import { languageChoices, ownName } from '../src/views/language/language-choices.js';
import type { Phrase, Translator } from '../src/views/language/translator.js';
import { anyListName, LETTER_RANGE, timeOfDay, timezone, wordLength } from './options.js';

function createOption({ option, input }: (typeof SETTINGS)[SettingName]): Option {
  const description: Phrase = (t) => t(`commands.wordz-admin.setup.${option}`, LETTER_RANGE);
  switch (input.type) {
    case 'choice':
      return choice(description, input.choices as readonly SettingChoice[]);
    case 'integer':
      return integer(description, input.min, input.max);
    case 'flag':
      return flag(description);
    case 'role':
      return mention('role', description);
    case 'list':
      return anyListName(description);
    case 'length':
      return wordLength(description);
    case 'language':
      return labelledChoice(description, languageChoices(), (_, tag) => ownName(tag));
    case 'timezone':
      return timezone(description);
    case 'time':
      return timeOfDay(description);
  }
}

const OPTIONS = SETTING_NAMES.map((name) => ({
  name,
  key: SETTINGS[name].option,
  option: optional(createOption(SETTINGS[name])),
}));

export const SETTING_OPTIONS = Object.fromEntries(OPTIONS.map(({ key, option }) => [key, option]));

/** Each value must have passed the check of the option that was made for its setting. */
export function toChanges(checked: GivenOptions): SetupChanges {
  const values = OPTIONS.map(({ name, key }) => [name, checked[key]] as const);
  const { listId: listName, ...others } = Object.fromEntries(values);
  return { ...others, listName } as SetupChanges;
}

/** Checks what a control gave. A refusal calls the setting what the panel calls it. */
export function checkChanges(
  t: Translator,
  given: GivenOptions,
): { changes: SetupChanges } | { refusals: string[] } {
  const checked: Record<string, unknown> = {};
  const refusals: string[] = [];
  for (const { name, key, option } of OPTIONS) {
    const parsed = option.schema.safeParse(given[key]);
    if (parsed.success) checked[key] = parsed.data;
    else refusals.push(option.explainRefusal(t, settingLabel(t, name), given[key]));
  }
  return refusals.length > 0 ? { refusals } : { changes: toChanges(checked) };
}
