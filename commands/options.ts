// Options that several commands share, or that take more than a line to declare.
import type { Admin } from '../src/app/core/app.js';
import { listNames, MAX_NAME_LENGTH, toNameKey } from '../src/app/lists/names.js';
import {
  choice,
  integer,
  labelledText,
  type Option,
  optional,
  parsed,
  text,
} from '../src/discord/commands/options.js';
import { parseLanguage, suggestLanguages } from '../src/engine/language/languages.js';
import { MAX_LETTERS, MIN_LETTERS } from '../src/engine/language/letters.js';
import { parseTimeOfDay } from '../src/engine/time/time-of-day.js';
import { parseTimezone, suggestTimezones, timezoneName } from '../src/engine/time/timezones.js';
import { ACCEPTS } from '../src/words/entries.js';
import { EXPECTED } from '../src/views/common/expected.js';

/** Suggests the server's lists, after any other names that are given. */
export function listName(description: string, ...others: string[]): Option<string> {
  return text(description, MAX_NAME_LENGTH, async (typed, { app, actor }) =>
    [...others, ...(await listNames(app, actor as Admin))]
      .filter((name) => toNameKey(name).includes(toNameKey(typed)))
      .map((name) => ({ label: name, value: name })),
  );
}

export const length = optional(
  parsed(
    integer(`Letters in a word: ${EXPECTED.length}`, 0, MAX_LETTERS),
    (letters) => (letters === 0 || letters >= MIN_LETTERS ? letters : undefined),
    () => EXPECTED.length,
  ),
);

export const language = optional(
  parsed(
    labelledText('Decides which accented letters are letters of their own', (typed) =>
      suggestLanguages(typed).map(({ tag, name }) => ({ name, value: tag })),
    ),
    parseLanguage,
    () => EXPECTED.language,
  ),
);

export const accept = optional(
  choice(
    'What may be guessed: the list and English words, the list alone, or any letters',
    ACCEPTS,
  ),
);

export const timezone = optional(
  parsed(
    labelledText('A city, a zone such as Europe/Berlin, or UTC+2', (typed) =>
      suggestTimezones(typed).map(({ timezone: zone, name }) => ({
        name,
        value: timezoneName(zone),
      })),
    ),
    parseTimezone,
    (given) => EXPECTED.timezone(suggestTimezones(String(given))),
  ),
);

export const timeOfDay = parsed(
  text('When the new word comes, such as 9:30 or 7pm', 20),
  parseTimeOfDay,
  () => EXPECTED.timeOfDay,
);
